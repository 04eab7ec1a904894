/** Decoding what users write, and wording what they are told. */
@mdspm.Internal
package mdspm.text;
