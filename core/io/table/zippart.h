#pragma once

#include <QIODevice>

#include <limits>
#include <memory>
#include <zip.h>

namespace sparwatch {

// One file of a zip that is in memory, unpacked as it is read. It is not open if the zip lacks it, or is no
// zip.
class ZipPart final : public QIODevice {
public:
    // The name is matched in either case.
    ZipPart(QByteArray zip, const QString& name);

    // As the zip declares it.
    [[nodiscard]] qint64 unpackedBytes() const { return m_unpackedBytes; }
    // A wrong checksum shows only once all of the file has been read.
    [[nodiscard]] bool isDamaged() const { return m_damaged; }
    // From now on it gives only so many more bytes, and then fails.
    void allow(qint64 bytes) { m_allowed = bytes; }
    [[nodiscard]] bool isPastAllowed() const { return m_allowed < 0; }
    [[nodiscard]] bool isSequential() const override { return true; }
    [[nodiscard]] bool atEnd() const override { return m_ended && QIODevice::atEnd(); }

private:
    qint64 readData(char* data, qint64 mostBytes) override;
    qint64 writeData(const char* /*data*/, qint64 /*bytes*/) override { return -1; }

    QByteArray m_zip;
    std::unique_ptr<zip_t, decltype(&zip_discard)> m_archive{nullptr, zip_discard};
    std::unique_ptr<zip_file_t, decltype(&zip_fclose)> m_file{nullptr, zip_fclose};
    qint64 m_unpackedBytes = 0;
    qint64 m_allowed = std::numeric_limits<qint64>::max();
    bool m_ended = false;
    bool m_damaged = false;
};

} // namespace sparwatch
