#pragma once

#include "core/results/results.h"

namespace gyradius {

/// What a number measures.
enum class Measure { Length, Area, Volume, SecondMoment, Angle, Mass, Weight, Stress, Ratio, Flow, Warping };

int lengthPowerOf(Measure measure);
/// Weights are in newtons and masses in kilograms, whatever the length unit.
double convert(double value, Measure measure, Unit from, Unit to);

/// People see a stress in MPa, or in ksi where the force is in pounds or kips.
struct StressUnit {
    std::string_view name;
    double factor = 1;  ///< From the document's force over its length squared.
};
StressUnit stressUnitOf(const Document& document);

/// One result, under its key in the command line's JSON.
struct Row {
    std::string key;
    double value = 0;
    Measure measure = Measure::Length;
    int figures = 0;  ///< How many its method supports. Zero if it is exact.
};

/// Adds to a list of rows. A value that is not finite is left out.
class RowList {
public:
    /// `size` is the section's, beside which a coordinate may be only rounding.
    RowList(std::vector<Row>& rows, std::vector<Row>& last, double size) : rows_(rows), last_(last), size_(size) {}

    /// For results that the first release did not have. They follow all others.
    RowList newer() const { return {last_, last_, size_}; }

    /// For results that are not exact.
    RowList withFigures(int figures) const;
    void add(std::string key, double value, Measure measure);
    void addCoordinate(std::string key, double value);
    void addPoint(const std::string& group, Point p);
    void addRadius(std::string key, double moment, double area);
    void addMoments(const std::string& group, const Inertia& inertia);
    /// With the polar moment and the radii of gyration.
    void addInertia(const std::string& group, const Inertia& inertia, double area);
    /// Puts what follows before the rows of a group. Scripts may count the columns of the CSV, so their order stays.
    void goBefore(std::string_view group);

private:
    std::vector<Row>& rows_;
    std::vector<Row>& last_;
    double size_;
    std::ptrdiff_t later_ = 0;
    int figures_ = 0;
};

/// Every result, in the document's units. The panel, the report and the command line all read these.
std::vector<Row> rowsOf(const Results& results);
/// The results that the keys name, without repeats. The name of a group stands for its members, and any other key is
/// passed over.
std::vector<std::string> resultsNamed(const std::vector<std::string>& keys, const std::vector<Row>& rows);
const Row* findRow(const std::vector<Row>& rows, std::string_view key);

}  // namespace gyradius
