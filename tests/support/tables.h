#pragma once

#include <QByteArray>
#include <QList>

#include <functional>

// Made-up files with the quirks of real ones.

namespace sparwatch::testing {

enum class Recorder { G1000, G3x, G5, Dynon };

struct MadeFlight {
    QByteArray date = "2026-03-13";
    int startHour = 10;
    int minutes = 30;
    // Level flight, with a pull to this load factor and a push to 0.5 g once a minute.
    double pull = 3;
};

// One row a second, with two minutes of taxiing before and after each flight.
QByteArray recorderLog(Recorder recorder, const QList<MadeFlight>& flights = {{}});

// An .xlsx with one sheet. A cell is a number, text, "d" and a day count for a date, or its own XML,
// in which style 2 is mm:ss and style 3 a Japanese date.
QByteArray workbook(const QList<QByteArrayList>& rows, const QByteArray& merges = {},
                    const QByteArray& sharedString = "9");

// An .ods, from XML with no prefixes.
QByteArray openDocument(const QByteArray& tables, const QByteArray& styles = {});

// A fix a second. The glider stands for 100 s, flies north for 600 s, and stands again.
QByteArray igcFile(const QByteArray& header, const std::function<QByteArray(int second)>& extensions,
                   int startSecond = 36000, int seconds = 800);

} // namespace sparwatch::testing
