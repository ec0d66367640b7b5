#include "app/cli/parser.h"
#include "app/cli/terminal.h"
#include "core/io/table/tableoptions.h"
#include "ui/plots/fonts.h"
#include "ui/report/statuspage.h"
#include "ui/report/statuspagesetting.h"
#include "ui/text/language.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QSettings>

#include <iostream>

namespace sparwatch {
namespace {

std::vector<Command> allCommands()
{
    std::vector<Command> commands;
    for (const auto& group :
         {recordCommands(), entryCommands(), upkeepCommands(), statusCommands(), typeCommands(),
          studyCommands(), std::vector{sweepCommand()}, importCommands(), std::vector{dueListCommand()},
          initiationCommands(), outlookCommands(),
          std::vector{riskCommand(), reviewCommand(), baselineCommand(), repairCommand(), componentCommand()},
          fileCommands()}) {
        commands.insert(commands.end(), group.begin(), group.end());
    }
    return commands;
}

// On lines of their own, ready to be copied.
QString hintFor(const std::vector<Answer>& answers)
{
    static const QRegularExpression plain(R"(^[\w=./-]+$)");
    QStringList lines;
    for (const Answer& answer : answers) {
        QString value = text(answer.value);
        value = value.contains(plain) ? value : quotedForShell(value);
        lines.append(QString("  --%1 %2  (%3)").arg(text(answer.option), value, translated(answer.label)));
    }
    if (!answers.empty() && answers.front().option == decimalMarkRuling().option) {
        lines.append(Cli::tr("For a study's history, use its key “decimal”."));
    }
    return answers.empty() ? QString()
                           : u'\n' + Cli::tr("Say which with one of these:") + u'\n' + lines.join(u'\n');
}

// In the window's language and units, so that the page on the wall does not change with each script's.
Result<> rewriteStatusPage(const Invocation& call)
{
    if (!call.has("FLEET") || statusPageOf(call.text("FLEET")).isEmpty()) {
        return Done();
    }
    const QString page = statusPageOf(call.text("FLEET"));
    const bool hasMoved = call.has("TO") && !call.has("--take-back");
    const QString home = call.text(hasMoved ? "TO" : "FLEET");
    if (hasMoved) {
        handOnStatusPage(call.text("FLEET"), home);
    }
    const QString language = QLocale().name().section(u'_', 0, 0);
    const auto restore = qScopeGuard([&] { useLanguage(language); });
    useLanguage(QSettings().value("language").toString());
    return attempt([&] {
        StatusPage::write(
            *Fleet::open(home, call.environment()).orFail(), page,
            {QSettings().value("units") == "us" ? UnitSystem::UnitedStates : UnitSystem::Metric})
            .orFail();
    });
}

int execute(const Command& command, const Invocation& invocation)
{
    Formats formats;
    const Result<Reply> reply = attempt([&] {
        static_cast<void>(invocation.oneOf("--lang", languageCodes()));
        formats = invocation.formats();
        return command.run(invocation);
    });

    if (!reply) {
        Problem problem = reply.problem();
        problem.field = problem.option.empty() ? problem.field : "--" + problem.option;
        tellUser(formats.problem(problem) + hintFor(problem.answers));
        return problem.kind == Problem::Kind::BadInput ? BadInput : OtherFailure;
    }
    if (const Result<> written = rewriteStatusPage(invocation); !written) {
        tellUser(Cli::tr("The status page was not rewritten, and may show what is no longer true.") + u' ' +
                 formats.problem(written.problem()));
    }
    for (const QString& warning : reply->warnings) {
        tellUser(warning);
    }
    if (!invocation.has("--json")) {
        std::cout << forTerminal(reply->text) << '\n';
    } else if (const auto& [key, writeItems] = reply->longList; writeItems) {
        std::cout << "{\n    \"" << key << "\": [";
        writeItems(std::cout);
        std::cout << "\n    ]," << forTerminal(reply->json).substr(1);
    } else {
        std::cout << forTerminal(reply->json);
    }
    std::cout.flush();
    return std::cout ? reply->status : OtherFailure;
}

int run(const QStringList& arguments)
{
    useOwnSettings();
    useLanguage(languageIn(arguments));
    const std::vector<Command> commands = allCommands();
    const std::variant<Request, ExitStatus> parsed = parseArguments(withoutPasswords(arguments), commands);
    const auto* request = std::get_if<Request>(&parsed);
    return request != nullptr ? execute(*request->command, request->invocation)
                              : std::get<ExitStatus>(parsed);
}

// Only a PDF needs fonts and widgets, and they are slow to start.
bool mayDraw(const QStringList& arguments)
{
    return std::ranges::any_of(arguments, [](const QString& argument) {
        return argument == "report" || argument.startsWith("--report");
    });
}

} // namespace
} // namespace sparwatch

int main(int argc, char* argv[])
{
    try {
        sparwatch::writeUtf8();
        const QStringList arguments = sparwatch::commandLine(argc, argv);
        // Qt would take an argument such as -title for its own.
        int onlyName = 1;
        if (!sparwatch::mayDraw(arguments)) {
            const QCoreApplication application(onlyName, argv);
            return sparwatch::run(arguments);
        }
#ifdef Q_OS_LINUX
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // With no desktop, Qt would warn that there is no runtime folder, which a report does not need.
        QLoggingCategory::setFilterRules("default.warning=false");
#endif
        const QApplication application(onlyName, argv);
        sparwatch::useOwnFonts();
        return sparwatch::run(arguments);
    } catch (const std::exception& error) {
        std::cerr << "sparwatch-cli: " << error.what() << '\n';
        return sparwatch::OtherFailure;
    }
}
