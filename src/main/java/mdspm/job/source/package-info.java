/** The problems and guesses that a job can name, each a small recipe that an executor builds. */
@mdspm.Internal
package mdspm.job.source;
