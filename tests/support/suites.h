#pragma once

#include <QObject>

#include <map>
#include <memory>

namespace sparwatch::testing {

struct Suite {
    std::unique_ptr<QObject> (*make)();
    bool hasWindows = false;
};

// By the name of the class, in lower case.
inline std::map<QString, Suite>& suites()
{
    static std::map<QString, Suite> all;
    return all;
}

template <typename Tests>
bool addSuite(const char* name, bool hasWindows)
{
    const auto make = []() -> std::unique_ptr<QObject> { return std::make_unique<Tests>(); };
    return suites().emplace(QString(name).toLower(), Suite{make, hasWindows}).second;
}

} // namespace sparwatch::testing

#define SUITE(Tests) const bool added##Tests = ::sparwatch::testing::addSuite<Tests>(#Tests, false);
#define WINDOW_SUITE(Tests) const bool added##Tests = ::sparwatch::testing::addSuite<Tests>(#Tests, true);
