import { buffer } from 'node:stream/consumers';
import excel from 'exceljs';
import { extractText } from 'unpdf';

export async function readWorkbook(bytes) {
  return new excel.Workbook().xlsx.load(await buffer(bytes));
}

/** The text of each page, as PDF.js reads it. */
export async function readPdf(bytes) {
  return (await extractText(new Uint8Array(await buffer(bytes)))).text;
}
