#pragma once

#include "core/base/result.h"
#include "tests/support/suites.h"
#include "ui/text/formats.h"

#include <QFile>
#include <QTest>

#include <stdexcept>

namespace sparwatch::testing {

// An empty string when `actual` is within the relative tolerance of `expected`; otherwise the complaint.
QByteArray mismatch(double actual, double expected, double tolerance);

// Likewise, when the text has the part. A no-break space counts as a space.
QString unlessContains(QString text, const QString& part);

// The value, or an exception that ends the suite with the problem's text.
template <typename T>
T must(Result<T> result)
{
    if (!result) {
        throw std::runtime_error(Formats().problem(result.problem()).toStdString());
    }
    return std::move(*result);
}

template <typename T>
T must(std::optional<T> value)
{
    if (!value) {
        throw std::runtime_error("a value is missing");
    }
    return std::move(*value);
}

// The problem as a user would read it; empty when there is none.
template <typename T>
QString complaint(const Result<T>& result)
{
    return result ? QString() : Formats().problem(result.problem()).replace(QChar::Nbsp, u' ');
}

} // namespace sparwatch::testing

#define CHECK_CLOSE(actual, expected, tolerance)                                                             \
    QCOMPARE(::sparwatch::testing::mismatch(actual, expected, tolerance), QByteArray())

#define CHECK_CONTAINS(text, part) QCOMPARE(::sparwatch::testing::unlessContains(text, part), QString())

#define SKIP_WITHOUT(path)                                                                                   \
    if (!QFile::exists(path)) {                                                                              \
        QSKIP("The third-party data in ../shared is absent.");                                               \
    }
