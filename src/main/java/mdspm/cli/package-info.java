/** The commands. Their names, options and exit codes are the interface; these classes are not. */
@mdspm.Internal
package mdspm.cli;
