/** Spreadsheet files as rows of text: xlsx, xls and ods. */
@NonNullByDefault
package org.meantime.importer.internal.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
