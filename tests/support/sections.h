#pragma once

#include "core/results/rows.h"

namespace gyradius::test {

/// A document from the members of a section file, without "format" and "version".
Document documentWith(const std::string& members);
/// A document from the items of its list of parts.
Document documentOf(const std::string& parts);
/// Throws if the document has no such result.
double resultOf(const Document& document, std::string_view key);
/// The problem with which `work` refuses. Throws if it does not refuse.
Diagnostic refusalOf(const std::function<void()>& work);
bool hasCode(const std::vector<Diagnostic>& problems, Code code);

std::string fileText(const std::string& path);
/// A file of the gallery.
Document example(const std::string& name);
std::vector<std::string> exampleNames();
/// The section of a case in tests/cases.
Document caseDocument(const std::string& suite, const std::string& name);
std::vector<Document> caseDocuments(const std::string& suite);

}  // namespace gyradius::test
