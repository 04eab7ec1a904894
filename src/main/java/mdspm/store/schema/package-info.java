/** The columns of the tables, and their form in Parquet. */
@mdspm.Internal
package mdspm.store.schema;
