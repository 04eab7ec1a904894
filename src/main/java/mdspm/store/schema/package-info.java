/** The columns of the four tables, and their form in Parquet. */
@Internal
package mdspm.store.schema;

import mdspm.Internal;
