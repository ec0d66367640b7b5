#include "core/io/files/jsonfile.h"
#include "core/io/json/bundledwords.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"
#include "ui/text/language.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// Placeholders, options and file patterns.
QSet<QString> fixedParts(const QString& phrase)
{
    static const QRegularExpression part(R"(%\d|--[a-z][a-z-]+|\*\.\w+)");
    QSet<QString> parts;
    for (const QRegularExpressionMatch& match : part.globalMatch(phrase)) {
        parts.insert(match.captured());
    }
    return parts;
}

// Materials keep their designations.
QStringList wordsIn(const QJsonValue& value)
{
    QStringList words;
    for (const QJsonValue item : value.toArray()) {
        words += wordsIn(item);
    }
    const QJsonObject object = value.toObject();
    for (const QString& key :
         object.contains("law") || object.contains("modulus") ? QStringList() : object.keys()) {
        words += key == "name" || key == "notice" || key == "notes" || key == "source" || key == "description"
                     ? QStringList{object[key].toString()}
                     : wordsIn(object[key]);
    }
    return words;
}

} // namespace

class TranslationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // On a fresh scan of the source, so that a new phrase fails too.
    void everyPhraseIsTranslatedWithItsPlaceholders()
    {
#ifdef Q_OS_WIN
        QSKIP("lupdate is not built for Windows.");
#endif
        Scratch scratch;
        const auto copied = [&](const QString& name) {
            return scratch.write(name, contentsOf(sourcePath("translations/" + name)));
        };
        const QStringList catalogues{copied("sparwatch_es.ts"), copied("sparwatch_pt.ts")};
        QProcess scan;
        scan.setWorkingDirectory(sourcePath(""));
        scan.start(SPARWATCH_LUPDATE, QString(SPARWATCH_LUPDATE_ARGUMENTS).split(u' ') + catalogues);
        QVERIFY(scan.waitForFinished(300000) && scan.exitCode() == 0);
        for (const QString& catalogue : catalogues) {
            QXmlStreamReader xml(contentsOf(catalogue));
            QString source;
            int phrases = 0;
            while (xml.readNext() != QXmlStreamReader::EndDocument && !xml.hasError()) {
                if (xml.isStartElement() && xml.name() == u"source") {
                    source = xml.readElementText();
                } else if (xml.isStartElement() && xml.name() == u"translation") {
                    const bool finished = !xml.attributes().hasAttribute("type");
                    const QString translation = xml.readElementText();
                    QVERIFY2(finished && !translation.isEmpty() &&
                                 fixedParts(translation) == fixedParts(source),
                             qPrintable(QFileInfo(catalogue).fileName() + ": " + source));
                    ++phrases;
                }
            }
            QVERIFY(!xml.hasError() && phrases > 1000);
        }
    }

    void everyBundledNameIsTranslated()
    {
        useLanguage("es");
        int names = 0;
        for (QDirIterator files(sourcePath("resources"), {"*.json"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            // A layout's name is its maker's.
            const QString path = files.next();
            for (const QString& words :
                 path.contains("/imports/") ? QStringList() : wordsIn(JsonFile(path).root())) {
                QVERIFY2(bundledWords(words) != words, qPrintable(words));
                ++names;
            }
        }
        QVERIFY(names > 20);
        QCOMPARE(bundledWords(QString("my own edge")), "my own edge");
        useLanguage("en");
    }

    void largeNumbersAreGroupedAllTheWay()
    {
        useLanguage("es");
        QCOMPARE(Formats::fixed(6442551, 0), "6.442.551");
        QCOMPARE(Formats::number(-1e6, 8), "-1.000.000");
        QCOMPARE(Formats::fixed(1416.7, 1), "1416,7");
        QCOMPARE(Formats::fixed(-416000, 0), "-416.000");
        useLanguage("en");
        QCOMPARE(Formats::fixed(6442551.5, 1), "6,442,551.5");
    }

    void textFollowsTheLanguageAndDataNeverDoes()
    {
        Scratch scratch;
        const QString log =
            scratch.write("log.csv", "date,tail,mission,hours\n2026-03-13,T-1,Transition,1.5\n");
        const QList<QStringList> cases{
            {"en", "Can fly", "upper edge", "2026-03-13", "1.5 h", "is required", "Signature"},
            {"es", "Puede volar", "borde superior", "13/3/2026", "1,5 h", "Falta", "Firma"},
            {"pt", "Pode voar", "borda superior", "13/03/2026", "1,5 h", "Falta", "Assinatura"}};
        QList<QJsonValue> stored;
        for (const QStringList& words : cases) {
            const QString fleet = scratch.path(words[0]);
            const auto inLanguage = [&](const QStringList& arguments) {
                return cli(arguments + QStringList{"--lang", words[0]});
            };
            inLanguage({"init", fleet});
            QCOMPARE(inLanguage({"import-log", fleet, log, "--add-aircraft"}).status, 0);
            QCOMPARE(inLanguage({"report", fleet, "T-1", "-o", fleet + ".pdf"}).status, 0);
            for (const QString& expected : words.mid(1, 4)) {
                CHECK_CONTAINS(inLanguage({"status", fleet, "T-1"}).output, expected);
                CHECK_CONTAINS(pdfText(fleet + ".pdf"), expected);
            }
            CHECK_CONTAINS(inLanguage({"status"}).errors, words[5]);
            CHECK_CONTAINS(pdfText(fleet + ".pdf"), words[6]);
            inLanguage({"export-fleet", fleet, "-o", fleet + ".json"});
            const QJsonObject whole = parseJson(contentsOf(fleet + ".json"));
            const QJsonObject worded = inLanguage({"status", fleet, "--json"}).json();
            const QJsonValue status =
                with(with(worded, "aircraft.0.required_action", ""), "aircraft.0.reasons.0.text", "");
            stored.append(
                QJsonArray{whole["aircraft"], whole["type_revisions"], whole["audit"][0]["changes"], status});
            QCOMPARE(stored.back(), stored.front());
        }
    }
};

SUITE(TranslationTest)
#include "translationtest.moc"
