/** The tables as SQL views, and writing their next version. */
@mdspm.Internal
package mdspm.compare.tables;
