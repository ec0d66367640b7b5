#include "tests/support/checks.h"

namespace sparwatch::testing {

QByteArray mismatch(double actual, double expected, double tolerance)
{
    if (std::abs(actual - expected) <= tolerance * std::abs(expected)) {
        return {};
    }
    return QString("%1 is not within %2 of %3")
        .arg(actual, 0, 'g', 10)
        .arg(tolerance)
        .arg(expected, 0, 'g', 10)
        .toUtf8();
}

QString unlessContains(QString text, const QString& part)
{
    return text.replace(QChar::Nbsp, u' ').contains(part) ? QString() : "“" + part + "” is not in: " + text;
}

} // namespace sparwatch::testing
