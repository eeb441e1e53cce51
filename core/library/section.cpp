#include "gyradius/section.h"

#include "core/edits/settle.h"
#include "core/files/files.h"
#include "core/files/section/section_file.h"
#include "core/results/rows.h"

namespace gyradius {
namespace {

template <class Work>
auto withPublicErrors(const Work& work) {
    try {
        return work();
    } catch (const Refusal& refusal) {
        const Diagnostic& diagnostic = refusal.diagnostic;
        std::string text = diagnostic.line > 0 ? "line " + std::to_string(diagnostic.line) + ": " : "";
        for (const PartRef& part : diagnostic.parts)
            text += (part.name.empty() ? "#" + std::to_string(part.number) : part.name) + ": ";
        if (!diagnostic.key.empty()) text += diagnostic.key + ": ";
        text += diagnostic.name();
        for (const std::string& argument : diagnostic.args) text += " " + argument;
        throw Error(std::string(diagnostic.name()), text);
    }
}

}  // namespace

struct Section::Content {
    Loaded loaded;
};

Section Section::load(const std::filesystem::path& path) {
    return withPublicErrors([&] { return Section(std::make_shared<Content>(Content{loadFile(path)})); });
}

Section Section::parse(const std::string& text) {
    return withPublicErrors([&] { return Section(std::make_shared<Content>(Content{readSection(text)})); });
}

Section Section::withParameter(const std::string& name, double value) const {
    auto content = std::make_shared<Content>(*content_);
    withPublicErrors([&] { content->loaded.document = withParameters(content_->loaded.document, {{name, value}}); });
    return Section(content);
}

Analysis Section::analyse() const {
    return withPublicErrors([&] {
        const Loaded& loaded = content_->loaded;
        const Results results = evaluate(loaded.document, Scrutiny::Full);
        requireComplete(results);
        Analysis analysis{std::string(nameOf(loaded.document.unit)), {}, {}};
        for (const Row& row : rowsOf(results)) analysis.results[row.key] = row.value;
        for (const auto* list : {&loaded.warnings, &results.warnings}) {
            for (const Diagnostic& warning : *list) analysis.warnings.emplace_back(warning.name());
        }
        return analysis;
    });
}

std::string Section::text() const {
    return writeSection(content_->loaded.document);
}

}  // namespace gyradius
