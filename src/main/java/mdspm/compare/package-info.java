/** The one rule that decides who wins, and by how much. */
@mdspm.Internal
package mdspm.compare;
