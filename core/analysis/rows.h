#pragma once

#include "core/analysis/results.h"

namespace gyradius {

/// What a number measures.
enum class Measure { Length, Area, Volume, SecondMoment, Angle, Mass, Weight, Stress, Ratio };

int lengthPowerOf(Measure measure);
/// Weights are in newtons and masses in kilograms, whatever the length unit.
double convert(double value, Measure measure, Unit from, Unit to);

/// One result, under its key in the command line's JSON.
struct Row {
    std::string key;
    double value = 0;
    Measure measure = Measure::Length;
};

/// Every result, in the document's units. The panel, the report and the command line all read these.
std::vector<Row> rowsOf(const Results& results);
const Row* findRow(const std::vector<Row>& rows, std::string_view key);

}  // namespace gyradius
