/** Packs the charts' views into one page that opens offline. */
@mdspm.Internal
package mdspm.render.html;
