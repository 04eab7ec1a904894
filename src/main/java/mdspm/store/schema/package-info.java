/** The columns of the four tables, and their form in Parquet. */
@mdspm.Internal
package mdspm.store.schema;
