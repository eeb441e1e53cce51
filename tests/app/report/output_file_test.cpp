#include "tests/app/cli/cli_fixture.h"
#include "tests/support/sections.h"

#include <QDir>

#ifndef _WIN32
#include <sys/resource.h>

namespace gyradius::test {
namespace {

/// While it lasts, no file of this process can grow beyond that many bytes, as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(qint64 bytes) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit limit{static_cast<rlim_t>(bytes), before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit() { setrlimit(RLIMIT_FSIZE, &before_); }
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;

private:
    rlimit before_{};
};

using FullDisk = CliTest;

TEST_F(FullDisk, NoFormatReplacesTheOldFileAndEachNamesTheCause) {
    const QString section = save("plate.section", R"({"format": "gyradius-section", "version": 1, "find": ["area"],
        "parameters": {"b": 60}, "parts": [{"shape": "rectangle", "b": "b", "h": 40}],
        "problem": {"vary": {"b": {"from": 60, "to": 200, "step": 10}}}})");
    std::vector<std::pair<QStringList, QString>> calls{{{"report", section}, "pdf"}};
    for (const char* extension : {"section", "dxf", "svg", "png", "csv", "tex"})
        calls.push_back({{"export", section}, extension});
    for (const char* extension : {"pdf", "csv", "xml", "zip"})
        calls.push_back({{"problems", section, "--count", "3"}, extension});
    for (const auto& [words, extension] : calls) {
        SCOPED_TRACE((words.front() + " ." + extension).toStdString());
        const QString path = folder_.filePath("out." + extension);
        const QStringList call = words + QStringList{"-o", path};
        ASSERT_EQ(run(call), 0) << errors_.toStdString();
        const qint64 size = QFileInfo(path).size();
        // The disk may fill at the first write, in the middle, or at the last, which empties a buffer.
        for (const qint64 room : {qint64{0}, size / 2, size - std::min<qint64>(size / 4, 40)}) {
            save("out." + extension, "old");
            const QStringList before = QDir(folder_.path()).entryList();
            const int status = [&] {
                const FileSizeLimit limit(room);
                return run(call);
            }();
            EXPECT_EQ(status, 1) << room;
            EXPECT_TRUE(errors_.contains(extension == "dxf" ? "is full" : "File too large")) << errors_.toStdString();
            EXPECT_EQ(fileText(path.toStdString()), "old");
            EXPECT_EQ(QDir(folder_.path()).entryList(), before);
        }
    }
}

}  // namespace
}  // namespace gyradius::test
#endif
