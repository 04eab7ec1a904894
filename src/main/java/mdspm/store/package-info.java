/**
 * The result folder, through Hadoop's FileSystem. Data files are written once under a new name and
 * never changed. Nothing here renames a folder or appends to a file.
 */
@mdspm.Internal
package mdspm.store;
