package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.arraymend.core.Vector3;
import org.junit.jupiter.api.Test;

/** Tables in Excel's workbooks. */
class WorkbookTest extends Desk {
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String SHEET =
      """
      <worksheet><sheetData>
      <row r="2"><c r="B2" t="inlineStr"><is><t>x</t></is></c><c r="C2" t="inlineStr"><is><t>y</t></is></c>
        <c r="D2" t="inlineStr"><is><t>failed</t></is></c></row>
      <row r="3"><c r="B3"><v>0</v></c><c r="C3"><v>0</v></c></row>
      <row r="4"><c r="B4"><f>B3+1.25</f><v>1.25</v></c><c r="C4"><v>5E-3</v></c><c r="D4" t="b"><v>1</v></c></row>
      </sheetData></worksheet>""";

  @Test
  void readsValuesFormulasAndFlags() throws IOException {
    LayoutFile read = LayoutFile.read(workbook("hidden"), NO_FREQUENCY, notes::add);
    assertThat(read.layout().positions())
        .containsExactly(Vector3.ZERO, new Vector3(1.25, 0.005, 0));
    assertThat(read.failed()).containsExactly(1);
  }

  @Test
  void refusesToChooseAmongSheets() throws IOException {
    Path file = workbook("visible");
    assertRefused(
        () -> LayoutFile.read(file, NO_FREQUENCY, notes::add), "the sheets 'New' and 'Old'");
  }

  private Path workbook(String secondSheet) throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + RELATION
                + "'><sheets><sheet name='New' sheetId='1' r:id='a'/><sheet name='Old' sheetId='2' r:id='a' state='"
                + secondSheet
                + "'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='"
                + RELATION
                + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/worksheets/sheet1.xml",
            SHEET);
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return write("a.xlsx", bytes.toByteArray());
  }
}
