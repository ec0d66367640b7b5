#include "tests/support/suites.h"
#include "ui/plots/fonts.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include <iostream>

// Runs the suite that the first argument names. The other arguments are Qt Test's.
int main(int argc, char* argv[])
{
    const auto& suites = sparwatch::testing::suites();
    const auto suite = argc > 1 ? suites.find(argv[1]) : suites.end();
    if (suite == suites.end()) {
        std::cerr << "Name one of these suites:\n";
        for (const auto& [name, listed] : suites) {
            std::cout << name.toStdString() << '\n';
        }
        return 2;
    }
    // No suite may read or leave anything among the user's own materials, layouts and calendars.
    const QTemporaryDir data;
    qputenv("XDG_DATA_HOME", QFile::encodeName(data.path()));
    int count = argc - 1;
    char** arguments = argv + 1;
    const std::unique_ptr<QCoreApplication> application =
        suite->second.hasWindows ? std::make_unique<QApplication>(count, arguments)
                                 : std::make_unique<QCoreApplication>(count, arguments);
    QCoreApplication::setAttribute(Qt::AA_Use96Dpi);
    if (suite->second.hasWindows) {
        sparwatch::useOwnFonts();
    }
    return QTest::qExec(suite->second.make().get(), count, arguments);
}
