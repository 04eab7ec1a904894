/** Prints the closing summary of a sweep. */
@mdspm.Internal
package mdspm.render.text;
