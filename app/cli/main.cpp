#include "app/cli/command.h"
#include "ui/text/language.h"

#include <CLI/CLI.hpp>
#include <QApplication>
#include <QJsonDocument>
#include <QLoggingCategory>

#include <iostream>

namespace sparwatch {
namespace {

std::vector<Command> allCommands()
{
    std::vector<Command> commands;
    for (const auto& group :
         {recordCommands(), statusCommands(), typeCommands(), studyCommands(), importCommands(),
          initiationCommands(), outlookCommands(), std::vector{riskCommand()}}) {
        commands.insert(commands.end(), group.begin(), group.end());
    }
    return commands;
}

std::vector<Argument> sharedArguments()
{
    return {{"--json", Argument::Kind::Flag, Cli::tr("Print one JSON object")},
            {"--lang", Argument::Kind::Optional, Cli::tr("The language: en, es or pt")},
            {"--units", Argument::Kind::Optional, Cli::tr("si (the default) or us, for text and reports")}};
}

void declare(CLI::App& parser, const std::vector<Argument>& arguments)
{
    using Kind = Argument::Kind;
    for (const auto& [name, kind, help] : arguments) {
        const std::string description = help.toStdString();
        if (kind == Kind::Flag) {
            parser.add_flag(name.toStdString(), description)->disable_flag_override();
            continue;
        }
        CLI::Option* option = parser.add_option(name.toStdString(), description)
                                  ->required(kind == Kind::Required || kind == Kind::OneOrMore);
        if (kind == Kind::OneOrMore) {
            option->expected(1, -1)->allow_extra_args();
        } else if (kind == Kind::Repeatable) {
            option->take_all();
        }
    }
}

void collect(Invocation& invocation, const CLI::App& parser, const std::vector<Argument>& arguments)
{
    for (const Argument& argument : arguments) {
        const QString name = argument.name.section(u',', -1);
        QStringList values = invocation.list(name);
        for (const std::string& value : parser.get_option(name.toStdString())->results()) {
            values.append(text(value));
        }
        invocation.set(name, values);
    }
}

QString hintFor(Problem::Question question)
{
    switch (question) {
    case Problem::Question::DecimalMark:
        return u' ' + Cli::tr("Say which with --decimal point or --decimal comma, or, for a study's history, "
                              "with its key “decimal”.");
    case Problem::Question::DateOrder:
        return u' ' + Cli::tr("Say which with --date-order dmy or --date-order mdy.");
    case Problem::Question::None: break;
    }
    return {};
}

int execute(const Command& command, const Invocation& invocation)
{
    Formats formats;
    const Result<Reply> reply = attempt([&] {
        static_cast<void>(invocation.oneOf("--lang", languageCodes()));
        formats = invocation.formats();
        return command.run(invocation);
    });
    // No-break spaces suit a page, but not a search in a terminal.
    const auto plain = [](QString shown) { return shown.replace(QChar::Nbsp, u' ').toStdString(); };
    if (!reply) {
        std::cerr << "sparwatch-cli: "
                  << plain(formats.problem(reply.problem()) + hintFor(reply.problem().question)) << '\n';
        return reply.problem().kind == Problem::Kind::BadInput ? BadInput : OtherFailure;
    }
    for (const QString& warning : reply->warnings) {
        std::cerr << "sparwatch-cli: " << plain(warning) << '\n';
    }
    if (!invocation.has("--json")) {
        std::cout << plain(reply->text) << '\n';
    } else if (const auto& [key, writeItems] = reply->longList; writeItems) {
        std::cout << "{\n    \"" << key << "\": [";
        writeItems(std::cout);
        std::cout << "\n    ]," << plain(QJsonDocument(reply->json).toJson().mid(1));
    } else {
        std::cout << plain(QJsonDocument(reply->json).toJson());
    }
    std::cout.flush();
    return std::cout ? reply->status : OtherFailure;
}

int run(QStringList arguments)
{
    useLanguage(languageIn(arguments));
    CLI::App parser(
        Cli::tr("Plans structural inspections from how each aircraft is really flown.").toStdString(),
        "sparwatch-cli");
    parser.set_version_flag("--version", "Sparwatch " SPARWATCH_VERSION);
    declare(parser, sharedArguments());
    const std::vector<Command> commands = allCommands();
    for (const Command& command : commands) {
        CLI::App* own = parser.add_subcommand(command.name.toStdString(), command.help.toStdString());
        declare(*own, command.arguments);
        declare(*own, sharedArguments());
    }
    parser.require_subcommand(0, 1);
    std::vector<std::string> reversed;
    while (arguments.size() > 1) {
        reversed.push_back(arguments.takeLast().toStdString());
    }
    try {
        parser.parse(reversed);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? Success : BadInput;
    }
    for (const Command& command : commands) {
        if (const CLI::App* own = parser.get_subcommand(command.name.toStdString()); own->parsed()) {
            Invocation invocation;
            collect(invocation, *own, command.arguments);
            collect(invocation, *own, sharedArguments());
            collect(invocation, parser, sharedArguments());
            return execute(command, invocation);
        }
    }
    std::cerr << parser.help();
    return BadInput;
}

// Only a PDF needs fonts and widgets, and they are slow to start.
bool mayDraw(std::span<char*> arguments)
{
    return std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument == "report" || argument.starts_with("--report");
    });
}

} // namespace
} // namespace sparwatch

int main(int argc, char* argv[])
{
    try {
        if (!sparwatch::mayDraw({argv, static_cast<std::size_t>(argc)})) {
            const QCoreApplication application(argc, argv);
            return sparwatch::run(QCoreApplication::arguments());
        }
#ifdef Q_OS_LINUX
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // With no desktop, Qt would warn that there is no runtime folder, which a report does not need.
        QLoggingCategory::setFilterRules("default.warning=false");
#endif
        // QApplication would take an argument such as -title for its own.
        QStringList arguments;
        for (const char* argument : std::span(argv, static_cast<std::size_t>(argc))) {
            arguments.append(QString::fromLocal8Bit(argument));
        }
        int onlyName = 1;
        const QApplication application(onlyName, argv);
        return sparwatch::run(arguments);
    } catch (const std::exception& error) {
        std::cerr << "sparwatch-cli: " << error.what() << '\n';
        return sparwatch::OtherFailure;
    }
}
