/** From stored rows to answers: the derived tables, a user's SQL, and the report. */
@Internal
package mdspm.analysis;

import mdspm.Internal;
