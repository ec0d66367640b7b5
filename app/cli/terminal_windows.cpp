#include "app/cli/terminal.h"

#include <QStringDecoder>

#include <array>
#include <fcntl.h>
#include <io.h>
#include <iostream>
#include <span>
#include <windows.h>

// The C runtime's own parser, which MinGW's headers do not declare.
extern "C" int __wgetmainargs(int* count, wchar_t*** arguments, wchar_t*** environment, int expandsWildcards,
                              int* startInfo);

namespace sparwatch {
namespace {

bool isConsole(DWORD stream)
{
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(stream), &mode) != 0;
}

// A console takes UTF-16 whatever its code page, which then stays as the user has it.
class ConsoleBuffer final : public std::streambuf {
public:
    explicit ConsoleBuffer(DWORD stream) : m_console(GetStdHandle(stream)) {}

private:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override
    {
        const QString text = m_decoder(QByteArrayView(bytes, count));
        DWORD written = 0;
        return text.isEmpty() || WriteConsoleW(m_console, text.utf16(), static_cast<DWORD>(text.size()),
                                               &written, nullptr) != 0
                   ? count
                   : 0;
    }

    int_type overflow(int_type character) override
    {
        const char byte = traits_type::to_char_type(character);
        return character == traits_type::eof() || xsputn(&byte, 1) == 1 ? traits_type::not_eof(character)
                                                                        : traits_type::eof();
    }

    HANDLE m_console;
    QStringDecoder m_decoder{QStringDecoder::Utf8};
};

} // namespace

// Those of main() have lost what the code page lacks. And no shell here turns *.csv into names.
QStringList commandLine(int /*argc*/, char** /*argv*/)
{
    int count = 0;
    wchar_t** wide = nullptr;
    wchar_t** environment = nullptr;
    int startInfo = 0;
    __wgetmainargs(&count, &wide, &environment, 1, &startInfo);
    QStringList arguments;
    for (const wchar_t* argument : std::span(wide, static_cast<std::size_t>(count))) {
        arguments.append(QString::fromWCharArray(argument));
    }
    return arguments;
}

// A file or a pipe gets the same bytes as on any other system. The streams outlive every static, and so must
// their buffers.
void writeUtf8()
{
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    if (isConsole(STD_OUTPUT_HANDLE)) {
        std::cout.rdbuf(new ConsoleBuffer(STD_OUTPUT_HANDLE));
    }
    if (isConsole(STD_ERROR_HANDLE)) {
        std::cerr.rdbuf(new ConsoleBuffer(STD_ERROR_HANDLE));
    }
}

bool errorsGoToTerminal()
{
    return isConsole(STD_ERROR_HANDLE);
}

QString askInSecret(const QString& prompt)
{
    const HANDLE console = GetStdHandle(STD_INPUT_HANDLE);
    DWORD mode = 0;
    if (GetConsoleMode(console, &mode) == 0) {
        return {};
    }
    std::cerr << prompt.toStdString() << std::flush;
    SetConsoleMode(console, ENABLE_LINE_INPUT | ENABLE_PROCESSED_INPUT);
    std::array<wchar_t, 1024> line{};
    DWORD length = 0;
    ReadConsoleW(console, line.data(), static_cast<DWORD>(line.size()), &length, nullptr);
    SetConsoleMode(console, mode);
    std::cerr << '\n';
    return QString::fromWCharArray(line.data(), length).remove(u'\r').remove(u'\n');
}

QString quotedForShell(QString argument)
{
    return u'"' + argument.replace(u'"', R"(\")") + u'"';
}

} // namespace sparwatch
