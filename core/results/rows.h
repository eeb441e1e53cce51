#pragma once

#include "core/results/declaration.h"
#include "core/results/results.h"

namespace gyradius {

/// The value of one result, under its key in the command line's JSON.
struct Row {
    std::string key;
    double value = 0;
    const Declaration* declared = nullptr;
    int figures = 0;   ///< How many its method supports. Zero if it is exact.
    double scale = 0;  ///< The size beside which its value may be mere rounding.
    double peak = 0;   ///< The largest of its kind in its group. They are all shown in the unit that suits this.
    bool isListed = true;
    bool isArbitrary = false;  ///< Any value is as right as this one, as for the angle where every axis is principal.
    /// Values that are as right as this one, each range from its lowest to its highest. A greatest value may be reached
    /// at several places, or all along a stretch.
    std::vector<std::array<double, 2>> ties{};

    Units units() const { return declared->units; }
    /// Whether a value is this one, but for rounding.
    bool agreesWith(double other) const;
    /// `lengths` is the unit for lengths and their powers, if it is not the file's.
    units::NamedUnit shownUnit(const Results& results, std::optional<Unit> lengths = {}) const {
        return results.course.forResult(units(), peak, lengths);
    }
};

/// Adds declared results to a list of rows. A value that is not finite is left out.
class RowList {
public:
    /// `size` is the section's, beside which a coordinate may be only rounding.
    RowList(std::vector<Row>& rows, std::vector<Row>& last, double size) : rows_(rows), last_(last), size_(size) {}

    /// For results that the first release did not have. They follow all others.
    RowList newer() const { return {last_, last_, size_}; }

    /// For results that are not exact.
    RowList withFigures(int figures) const;
    /// For results that say nothing as things stand, and so are shown only when they are asked for.
    RowList unlisted(bool idle) const;
    void add(std::string key, double value, bool isArbitrary = false);
    /// Its value is the lowest of the first range. See Row::ties.
    void addTied(std::string key, const std::vector<std::array<double, 2>>& ranges);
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
    bool isListed_ = true;
};

/// Every result, in the document's units. The panel, the report and the command line all read these.
std::vector<Row> rowsOf(const Results& results);
/// The results that the keys name, without repeats. The name of a group stands for its members, and any other key is
/// passed over.
std::vector<std::string> resultsNamed(const std::vector<std::string>& keys, const std::vector<Row>& rows);
/// The keys of the results that the document asks for.
std::vector<std::string> askedOf(const Document& document, const Results& results);
const Row* findRow(const std::vector<Row>& rows, std::string_view key);

}  // namespace gyradius
