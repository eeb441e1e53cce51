#include "tests/support/sections.h"

#include "core/files/section/section_file.h"
#include "tests/support/cases.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace gyradius::test {

Document documentWith(const std::string& members) {
    return readSection(R"({"format": "gyradius-section", "version": 1, )" + members + "}").document;
}

Document documentOf(const std::string& parts) {
    return documentWith(R"("parts": [)" + parts + "]");
}

double resultOf(const Document& document, std::string_view key) {
    const Results results = evaluate(document, Scrutiny::Full);
    requireComplete(results);
    const std::vector<Row> rows = rowsOf(results);
    const Row* row = findRow(rows, key);
    if (row == nullptr) throw std::runtime_error("no result " + std::string(key));
    return row->value;
}

Diagnostic refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Refusal& refusal) {
        return refusal.diagnostic;
    }
    throw std::runtime_error("it was not refused");
}

bool hasCode(const std::vector<Diagnostic>& problems, Code code) {
    return std::any_of(problems.begin(), problems.end(),
                       [&](const Diagnostic& diagnostic) { return diagnostic.code == code; });
}

std::string fileText(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path + "; tests run from the project's root");
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

Document example(const std::string& name) {
    return readSection(fileText("resources/examples/" + name + ".section")).document;
}

std::vector<std::string> exampleNames() {
    std::vector<std::string> names;
    for (const auto& file : std::filesystem::directory_iterator("resources/examples")) {
        if (file.path().extension() == ".section") names.push_back(file.path().stem().string());
    }
    std::ranges::sort(names);
    return names;
}

Document caseDocument(const std::string& suite, const std::string& name) {
    for (const AcceptanceCase& item : casesOf(suite)) {
        if (item.name == name) return readSection(item.bytes).document;
    }
    throw std::runtime_error(suite + " has no case " + name);
}

std::vector<Document> caseDocuments(const std::string& suite) {
    std::vector<Document> documents;
    for (const AcceptanceCase& item : casesOf(suite)) documents.push_back(readSection(item.bytes).document);
    return documents;
}

}  // namespace gyradius::test
