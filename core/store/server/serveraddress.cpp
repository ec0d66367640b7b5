#include "core/store/server/serveraddress.h"

#include "core/io/files/files.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace sparwatch {
namespace {

// It is wider than what is understood, so that a slip in it does not put the password in a message.
qsizetype lengthOfScheme(const QString& text)
{
    static const QRegularExpression scheme(R"(^\s*(postg\w*|pg?sql)(:/+|//+))",
                                           QRegularExpression::CaseInsensitiveOption);
    return scheme.match(text).capturedLength();
}

QString decoded(const QString& text)
{
    return QUrl::fromPercentEncoding(text.toUtf8());
}

// The @ that ends the login and password, or -1. A password may hold any sign, and so may an option.
qsizetype endOfLogin(const QString& rest)
{
    static const QRegularExpression options(R"(/[^/?@]*\?\w+=|\?(user|password|dbname|host|ssl\w+)=)");
    const qsizetype start = rest.indexOf(options);
    return (start < 0 ? rest : rest.left(start)).lastIndexOf(u'@');
}

// What cannot be read may have a password anywhere in it, so it is not repeated.
[[noreturn]] void failAsNoAddress()
{
    fail(Message::tr("Write a server's address as postgresql://login@host:port/database."));
}

} // namespace

bool isServerAddress(const QString& fleet)
{
    return lengthOfScheme(fleet) > 0;
}

void refuseMistypedAddress(const QString& fleet)
{
    static const QRegularExpression login(R"(^[^/\\:]{2,}:.*@.*/)");
    const QFileInfo file(fleet);
    if (!isServerAddress(fleet) && !file.exists() &&
        (fleet.contains("password=") || (fleet.contains(login) && !file.dir().exists()))) {
        failAsNoAddress();
    }
}

// QUrl does not take a socket's folder for a host, as libpq does.
ServerSettings settingsIn(const QString& address)
{
    static const QRegularExpression form(
        R"(^postgres(?:ql)?://(?:(?<user>[^:;/?]*)@)?(?<host>\[[^]]*\]|[^:/?@]*))"
        R"((?::(?<port>\d+))?(?:/(?<dbname>[^?=]*))?(?:\?(?<options>.*))?$)");
    static const QRegularExpression option(R"(^([a-z_]+)=([^;]*)$)");
    const QRegularExpressionMatch match = form.match(address);
    if (!match.hasMatch()) {
        failAsNoAddress();
    }
    ServerSettings settings;
    for (const QString key : {"user", "host", "port", "dbname"}) {
        settings[key] = decoded(match.captured(key));
    }
    settings["host"].remove(u'[').remove(u']');
    for (const QString& pair : match.captured("options").split(u'&', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch parsed = option.match(decoded(pair));
        if (!parsed.hasMatch()) {
            failAsNoAddress();
        }
        settings[parsed.captured(1)] = parsed.captured(2);
    }
    settings.removeIf([](const auto& setting) { return setting.value().isEmpty(); });
    return settings;
}

QString withPassword(const QString& address, const QString& password)
{
    if (!isServerAddress(address)) {
        failAsNoAddress();
    }
    const QString bare = Passwords().takeOutOf(address);
    return password.isEmpty()
               ? address
               : bare + (bare.contains(u'?') ? u'&' : u'?') + "password=" + QUrl::toPercentEncoding(password);
}

QString withoutLogin(const QString& fleet)
{
    const qsizetype start = lengthOfScheme(fleet);
    return start == 0 ? fleet : QString(fleet).remove(start, endOfLogin(fleet.sliced(start)) + 1);
}

QString nameOfFleet(const QString& fleet)
{
    return isServerAddress(fleet)
               ? decoded(withoutLogin(fleet).sliced(lengthOfScheme(fleet)).section(u'?', 0, 0))
               : QFileInfo(fleet).fileName();
}

QString stemOfFleet(const QString& fleet)
{
    return isServerAddress(fleet) ? nameOfFleet(fleet).section(u'/', -1)
                                  : QFileInfo(fleet).completeBaseName();
}

QString absoluteNameOfFleet(const QString& fleet)
{
    return isServerAddress(fleet) ? fleet : resolvedPath(fleet);
}

QString Passwords::takeOutOf(const QString& text)
{
    if (!isServerAddress(text)) {
        return text;
    }
    ServerSettings secrets;
    QString rest = text.sliced(lengthOfScheme(text));
    if (const qsizetype end = endOfLogin(rest), colon = rest.indexOf(u':'); colon >= 0 && colon < end) {
        secrets["password"] = decoded(rest.sliced(colon + 1, end - colon - 1));
        rest.remove(colon, end - colon);
    }
    QStringList options = rest.section(u'?', 1).split(u'&', Qt::SkipEmptyParts);
    options.removeIf([&](const QString& option) {
        const QString key = decoded(option.section(u'=', 0, 0)).toLower();
        if (key.endsWith("password")) {
            secrets[key] = decoded(option.section(u'=', 1));
        }
        return secrets.contains(key);
    });
    const QString address = text.left(lengthOfScheme(text)) + rest.section(u'?', 0, 0) +
                            (options.isEmpty() ? QString() : u'?' + options.join(u'&'));
    const std::scoped_lock lock(m_guard);
    m_byAddress[address.trimmed()].insert(secrets);
    return address.trimmed();
}

void Passwords::keep(const QString& address, const QString& password)
{
    const std::scoped_lock lock(m_guard);
    m_byAddress[address]["password"] = password;
}

ServerSettings Passwords::of(const QString& address) const
{
    const std::scoped_lock lock(m_guard);
    return m_byAddress.value(address);
}

} // namespace sparwatch
