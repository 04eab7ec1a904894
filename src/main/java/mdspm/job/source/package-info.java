/** The problems and guesses that a job can name, each a small recipe that an executor builds. */
@Internal
package mdspm.job.source;

import mdspm.Internal;
