/** The four tables as SQL views, and writing their next version. */
@Internal
package mdspm.analysis.tables;

import mdspm.Internal;
