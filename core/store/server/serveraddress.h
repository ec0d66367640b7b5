#pragma once

#include <QMap>
#include <QString>

#include <functional>
#include <mutex>

namespace sparwatch {

// Whether a fleet is named by an address, even a mistyped one, and not by a file's path.
bool isServerAddress(const QString& fleet);

// Raises a problem, which does not repeat it, for what names no file and seems to hold a password.
void refuseMistypedAddress(const QString& fleet);

// libpq's keywords and their values.
using ServerSettings = QMap<QString, QString>;

// Of postgresql://user@host:port/database?keyword=value. Raises a problem for any other form.
ServerSettings settingsIn(const QString& address);

// The same with this password, unless that is empty. Raises a problem for what is no address.
QString withPassword(const QString& address, const QString& password);

// For other people, who each have their own. A file's path comes back as it is.
QString withoutLogin(const QString& fleet);
// For titles and reports: a file's name, or an address without its login and options.
QString nameOfFleet(const QString& fleet);
// For the names of files that are made from it.
QString stemOfFleet(const QString& fleet);
// The same from whatever folder it is named.
QString absoluteNameOfFleet(const QString& fleet);

// The passwords that were typed in this run. They are kept in memory alone. Any thread may use it.
class Passwords {
public:
    // Keeps any that an address holds, and returns it without them. Other text comes back as it is.
    QString takeOutOf(const QString& text);
    void keep(const QString& address, const QString& password);
    [[nodiscard]] ServerSettings of(const QString& address) const;

    // For a server that wants one. An empty answer gives up.
    std::function<QString(const QString& address)> ask = [](const QString&) { return QString(); };

private:
    mutable std::mutex m_guard;
    QMap<QString, ServerSettings> m_byAddress;
};

} // namespace sparwatch
