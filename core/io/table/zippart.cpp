#include "core/io/table/zippart.h"

namespace sparwatch {

ZipPart::ZipPart(QByteArray zip, const QString& name) : m_zip(std::move(zip))
{
    zip_source_t* source = zip_source_buffer_create(m_zip.constData(), m_zip.size(), 0, nullptr);
    m_archive.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_archive) {
        zip_source_free(source);
        return;
    }
    zip_stat_t entry;
    if (zip_stat(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &entry) == 0) {
        m_file.reset(zip_fopen_index(m_archive.get(), entry.index, 0));
        m_unpackedBytes =
            static_cast<qint64>(std::min<zip_uint64_t>(entry.size, std::numeric_limits<qint64>::max()));
    }
    if (m_file) {
        setOpenMode(ReadOnly);
    }
}

qint64 ZipPart::readData(char* data, qint64 mostBytes)
{
    if (isPastAllowed()) {
        m_ended = true;
        return -1;
    }
    const qint64 bytes = zip_fread(m_file.get(), data, mostBytes);
    m_allowed -= std::max<qint64>(bytes, 0);
    m_damaged = m_damaged || bytes < 0;
    m_ended = bytes <= 0 && mostBytes > 0;
    return bytes;
}

} // namespace sparwatch
