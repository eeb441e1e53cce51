#include "app/problems/workbook.h"

#include "app/problems/zip.h"
#include "core/problems/gradebook.h"
#include "core/problems/responses.h"
#include "tests/fuzz/target.h"
#include <QByteArrayList>

using namespace gyradius;

namespace {

/// Checksums would stop nearly every change to an archive. So input that starts with a tag is taken as the parts of a
/// workbook, with form feeds between them, and is packed here.
std::string packed(const std::string& bytes) {
    if (!bytes.starts_with('<')) return bytes;
    const QByteArrayList parts = QByteArray::fromStdString(bytes).split('\f');
    std::vector<std::pair<QString, QByteArray>> files;
    for (const char* name :
         {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml", "xl/styles.xml", "xl/sheet.xml"})
        files.emplace_back(name, parts.value(std::ssize(files)));
    return zipOf(files).toStdString();
}

Assignment plateForTwo() {
    Assignment assignment{.problems = {{readSection(R"({"format": "gyradius-section", "version": 1, "find": ["area"],
                                                       "parts": [{"shape": "rectangle", "b": 4, "h": 3}]})")
                                            .document}}};
    assignment.enrol(ClassList::of(Spreadsheet::read("Name,ID\nAnn Roe,1001\nBo Li,1002\n")));
    assignment.handOut();
    return assignment;
}

}  // namespace

/// The table is read as a form's export, and then as a class list.
int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const Assignment handedOut = plateForTwo();
    return fuzz::attempt(data, size, [](const std::string& bytes) {
        const Spreadsheet sheet = readSpreadsheet(packed(bytes));
        Assignment assignment = handedOut;
        takeResponses(assignment, sheet, {});
        std::vector<Diagnostic> warnings;
        gradebookOf(assignment, Grader().grade(assignment), ClassList::of(sheet), "Points", warnings);
    });
}
