#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

#include <filesystem>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

QStringList pages()
{
    QStringList all{"README.md", "installer/sparwatch-cli.1"};
    for (const QString& name : QDir(sourcePath("docs")).entryList({"*.md"})) {
        all.append("docs/" + name);
    }
    return all;
}

QString textOf(const QString& page)
{
    return QString::fromUtf8(contentsOf(sourcePath(page)));
}

QStringList captured(const QString& text, const QString& pattern)
{
    QStringList all;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
        all.append(match.captured(1));
    }
    if (all.isEmpty() && text.isEmpty()) {
        throw std::runtime_error("there is no text to search");
    }
    return all;
}

QStringList commands()
{
    return captured(cli({"--help"}).output, "^  ([a-z][a-z-]+) ");
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // Each page starts in an empty folder that has the examples. serversetuptest.sh runs all of the server's.
    void everyCommandLineExampleRuns()
    {
        QSet<QString> shown;
        for (const QString& page : pages()) {
            Scratch scratch;
            std::filesystem::copy(sourcePath("resources/examples").toStdU16String(),
                                  scratch.path("examples").toStdU16String(),
                                  std::filesystem::copy_options::recursive);
            QString text = textOf(page).replace("\\-", "-");
            for (const QString& line : captured(text, R"(^sparwatch-cli ([a-z][^#\n]*))")) {
                shown.insert(line.section(u' ', 0, 0));
                if (page != "docs/server.md") {
                    const CommandResult result = cli(QProcess::splitCommand(line), scratch.path(""));
                    QVERIFY2(result.status == 0, qPrintable(page + ": " + line + ": " + result.errors));
                }
            }
        }
        QVERIFY2(!cli({"--help"}).output.contains("Commands:"), "A command is in no group of the help.");
        QVERIFY(commands().size() > 40);
        for (const QString& command : commands()) {
            QVERIFY2(shown.contains(command), qPrintable(command + " has no example"));
            QVERIFY2(textOf("docs/reference.md").contains("`" + command + " "), qPrintable(command));
            QVERIFY2(textOf("installer/sparwatch-cli.1").remove(u'\\').contains(" " + command),
                     qPrintable(command));
        }
    }

    void everyOtherCommandShownHasItsTest()
    {
        // test.sh runs these suites, and tests/installer/ has the rest.
        const QString scripts =
            textOf("tests/installer/packagetest.sh") + textOf("tests/installer/checkouttest.sh");
        for (const QString& page : pages()) {
            for (const QString& block : captured(textOf(page), R"(^```sh\n([^`]*)^```)")) {
                for (const QString& line : captured(block, R"(^([^#\n]*[^#\s]))")) {
                    QVERIFY2(line == "./test.sh" || page == "docs/server.md" || scripts.contains(line),
                             qPrintable(page + ": " + line));
                }
            }
        }
    }

    void everyOptionInTheTableOfCommandsExists()
    {
        const QStringList known = commands();
        for (const QString& cell :
             captured(textOf("docs/reference.md"), R"(^\| `([a-z][a-z-]+ [A-Z\[].*?)` \| )")) {
            QVERIFY2(known.contains(cell.section(u' ', 0, 0)), qPrintable(cell));
            QString help;
            for (const QString& command : captured(u'`' + cell, "`([a-z][a-z-]*) ")) {
                help += cli({command, "--help"}).output;
            }
            for (const QString& option : captured(cell, "(--[a-z-]+)")) {
                CHECK_CONTAINS(help, option);
            }
        }
    }

    void everyLinkLeadsSomewhere()
    {
        for (const QString& page : pages()) {
            for (const QString& link : captured(textOf(page), R"(\]\(([^)]+)\))")) {
                const QString target =
                    link.startsWith(u'#') ? page : QFileInfo(page).path() + u'/' + link.section(u'#', 0, 0);
                QVERIFY2(QFile::exists(sourcePath(target)), qPrintable(page + ": " + link));
                if (link.contains(u'#')) {
                    const QStringList headings =
                        captured(textOf(target).toLower().replace(u' ', u'-'), "^#+-(.*)");
                    QVERIFY2(headings.contains(link.section(u'#', 1)), qPrintable(page + ": " + link));
                }
            }
        }
    }
};

SUITE(ManualTest)
#include "manualtest.moc"
