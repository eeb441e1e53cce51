#pragma once

#include "core/results/document_values.h"

#include <set>

namespace gyradius {

/// Reads each name that is no parameter, such as kx, as a product of those that are.
void resolveNames(Document& document);
/// Refuses a value of the wrong dimension, unless the document had it before.
void refuseNewMisfits(const Document& document, const Document& before, const Scope& scopeBefore);
/// A new value for a parameter, given in the program's units. One that is a load or a mass stays one, in its unit.
Value keepingUnitOf(const Parameter& parameter, double number, const Scope& scope);
/// Its negative, without a double minus.
Value opposite(const Value& value);
bool isVariable(std::string_view name, const Meaning& meaning);
/// `replace` gets each number and name with its text, and returns the text to stand there.
void rewrite(Value& value, const std::function<std::string(const Node&, std::string)>& replace);
/// The parameters used, directly or through others, by the values that pass the test.
std::set<std::string> parametersUsed(Document& document, const std::function<bool(const Meaning&)>& test);

}  // namespace gyradius
