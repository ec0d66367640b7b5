#include "tests/support/tables.h"

#include "core/io/files/files.h"

#include <QTemporaryDir>
#include <QTime>

#include <algorithm>
#include <zip.h>

namespace sparwatch::testing {
namespace {

QByteArray heading(Recorder recorder)
{
    switch (recorder) {
    case Recorder::G1000:
        return "#airframe_info, log_version=\"1.00\", airframe_name=\"Made up\",\n"
               "#yyy-mm-dd, hh:mm:ss,   hh:mm, degrees,  kt,      G\n"
               "  Lcl Date, Lcl Time, UTCOfst, Latitude, IAS, NormAc\n"
               "          ,         ,        ,         ,    ,       \n";
    case Recorder::G3x:
        return "#airframe_info,log_version=\"1.00\",product=\"GDU 460\"\n"
               "Date (yyyy-mm-dd),Time (hh:mm:ss),UTC Offset (hh:mm),Latitude (deg),Indicated Airspeed "
               "(kt),Normal Acceleration (G)\n"
               "Lcl Date,Lcl Time,UTCOfst,Latitude,IAS,NormAc\n";
    case Recorder::G5:
        return "#info,log_version=\"1.00\"\n"
               "UTC Date (yyyy-mm-dd),UTC Time (hh:mm:ss),Spare,Latitude (deg),Indicated Airspeed "
               "(kt),Normal Acceleration (G)\n";
    case Recorder::Dynon: break;
    }
    return "Session Time,GPS Date & Time,Latitude (deg),Indicated Airspeed (knots),Vertical Accel(g)\n";
}

QByteArray rowOf(Recorder recorder, const MadeFlight& flight, int second)
{
    constexpr int taxi = 120;
    const bool flying = second >= taxi && second <= taxi + 60 * flight.minutes;
    const double manoeuvre = second % 60 == 20 ? flight.pull : (second % 60 == 40 ? 0.5 : 1);
    const double written = (flying ? manoeuvre : 1) - (recorder == Recorder::G1000 ? 1 : 0);
    const QByteArray time = QTime(flight.startHour, 0).addSecs(second).toString().toLatin1();
    const QByteArray rest =
        QByteArray(",47.123456,") + (flying ? "90," : "10,") + QByteArray::number(written) + '\n';
    return recorder == Recorder::Dynon ? QByteArray::number(second) + ',' + flight.date + ' ' + time + rest
                                       : flight.date + ',' + time + ",+00:00" + rest;
}

QByteArray cellOf(const QByteArray& cell)
{
    bool isNumber = false;
    const bool isDate = cell.startsWith('d');
    const QByteArray number = cell.mid(isDate ? 1 : 0);
    number.toDouble(&isNumber);
    return isNumber ? QByteArray(isDate ? "<c s=\"1\"><v>" : "<c><v>") + number + "</v></c>"
                    : "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>";
}

QByteArray zipOf(const QList<std::pair<QString, QByteArray>>& parts)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("book.xlsx");
    zip_t* zip = zip_open(path.toUtf8().constData(), ZIP_CREATE, nullptr);
    for (const auto& [name, contents] : parts) {
        zip_file_add(zip, qUtf8Printable(name),
                     zip_source_buffer(zip, contents.constData(), contents.size(), 0), 0);
    }
    zip_close(zip);
    return readWholeFile(path, 1 << 30);
}

} // namespace

QByteArray recorderLog(Recorder recorder, const QList<MadeFlight>& flights)
{
    QByteArray log = heading(recorder);
    for (const MadeFlight& flight : flights) {
        for (int second = 0; second <= 60 * (flight.minutes + 4); ++second) {
            log += rowOf(recorder, flight, second);
        }
    }
    return recorder == Recorder::G1000 ? log + "2026-03-13, 23:5" + QByteArray(500, '\0') : log;
}

QByteArray workbook(const QList<QByteArrayList>& rows, const QByteArray& merges,
                    const QByteArray& sharedString)
{
    QByteArray sheet = "<worksheet><sheetData>";
    for (const QByteArrayList& row : rows) {
        sheet += "<row>";
        for (const QByteArray& cell : row) {
            sheet += cell.startsWith("<c") ? cell : cellOf(cell);
        }
        sheet += "</row>";
    }
    const QList<std::pair<QString, QByteArray>> parts{
        {"xl/workbook.xml",
         R"(<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="Log" r:id="r1"/></sheets></workbook>)"},
        {"xl/_rels/workbook.xml.rels",
         R"(<Relationships><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>)"},
        {"xl/styles.xml",
         R"(<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="45"/><xf numFmtId="55"/></cellXfs></styleSheet>)"},
        {"xl/worksheets/sheet1.xml",
         sheet + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>"},
        {"xl/sharedStrings.xml", "<sst><si><t>" + sharedString + "</t></si></sst>"}};
    return zipOf(parts);
}

QByteArray openDocument(const QByteArray& tables, const QByteArray& styles)
{
    return zipOf({{"content.xml", "<document-content><automatic-styles>" + styles +
                                      "</automatic-styles><body><spreadsheet>" + tables +
                                      "</spreadsheet></body></document-content>"}});
}

QByteArray igcFile(const QByteArray& header, const std::function<QByteArray(int second)>& extensions,
                   int startSecond, int seconds)
{
    QByteArray file = "AXXX001\r\n" + header;
    for (int second = 0; second <= seconds; ++second) {
        // A minute of latitude is a nautical mile, so this is 72 knots.
        const int thousandths = 20 * std::clamp(second - 100, 0, 600);
        file += 'B' + QTime(0, 0).addSecs(startSecond + second).toString("HHmmss").toLatin1() +
                QByteArray::number(4500000 + thousandths) + "N00500000EA0050000520" + extensions(second) +
                "\r\n";
    }
    return file + "G0123456789ABCDEF\r\n";
}
} // namespace sparwatch::testing
