#include "core/analysis/rows.h"

namespace gyradius {
namespace {

class RowList {
public:
    explicit RowList(const Results& results) : results_(results), size_(results.bounds().size()) {}

    std::vector<Row> run() {
        if (results_.area) addArea(*results_.area);
        if (results_.wires) addLine("wire.", results_.wires->total);
        if (results_.outline) addLine("outline.", *results_.outline);
        if (results_.strips) addStrips(*results_.strips);
        if (results_.revolution) addRevolution(*results_.revolution);
        addWeight();
        addBending();
        return std::move(rows_);
    }

private:
    void add(std::string key, double value, Measure measure) {
        if (std::isfinite(value)) rows_.push_back({std::move(key), value + 0.0, measure});
    }
    void addCoordinate(std::string key, double value) {
        add(std::move(key), std::abs(value) <= 1e-14 * size_ ? 0 : value, Measure::Length);
    }
    void addPoint(const std::string& group, Point p) {
        addCoordinate(group + "x", p.x);
        addCoordinate(group + "y", p.y);
    }
    void addRadius(std::string key, double moment, double area) {
        add(std::move(key), std::sqrt(moment / area), Measure::Length);
    }
    void addMoments(const std::string& group, const Inertia& inertia) {
        add(group + "ix", inertia.ix, Measure::SecondMoment);
        add(group + "iy", inertia.iy, Measure::SecondMoment);
        add(group + "ixy", inertia.ixy, Measure::SecondMoment);
    }
    void addInertia(const std::string& group, const Inertia& inertia, double area) {
        addMoments(group, inertia);
        add(group + "j", inertia.polar(), Measure::SecondMoment);
        addRadius(group + "kx", inertia.ix, area);
        addRadius(group + "ky", inertia.iy, area);
        addRadius(group + "ko", inertia.polar(), area);
    }
    void addLine(const std::string& group, const LineMoments& line) {
        add(group + "length", line.length, Measure::Length);
        addPoint(group + "centroid.", line.centroid());
    }

    void addArea(const AreaProperties& area) {
        add("area", area.area, Measure::Area);
        add("perimeter", area.perimeter, Measure::Length);
        addPoint("centroid.", area.centroid);
        add("qx", area.area * area.centroid.y, Measure::Volume);
        add("qy", area.area * area.centroid.x, Measure::Volume);
        addInertia("centroidal.", area.centroidal, area.area);
        add("principal.i1", area.principal.i1, Measure::SecondMoment);
        add("principal.i2", area.principal.i2, Measure::SecondMoment);
        add("principal.angle", area.principal.angle, Measure::Angle);
        addRadius("principal.k1", area.principal.i1, area.area);
        addRadius("principal.k2", area.principal.i2, area.area);
        add("mohr.centre", area.principal.mohrCentre(), Measure::SecondMoment);
        add("mohr.radius", area.principal.mohrRadius(), Measure::SecondMoment);
        addInertia("origin.", area.about({}), area.area);
        if (const auto& axes = results_.axes) {
            addInertia("axes.", axes->inertia, area.area);
            add("axes.i1", axes->principal.i1, Measure::SecondMoment);
            add("axes.i2", axes->principal.i2, Measure::SecondMoment);
        }
        addCoordinate("bounds.xmin", area.bounds.low.x);
        addCoordinate("bounds.ymin", area.bounds.low.y);
        addCoordinate("bounds.xmax", area.bounds.high.x);
        addCoordinate("bounds.ymax", area.bounds.high.y);
    }

    void addStrips(const StripSum& sum) {
        add("strips.area", sum.area, Measure::Area);
        addPoint("strips.centroid.", sum.centroid);
        add("strips.ix", sum.ix, Measure::SecondMoment);
        add("strips.iy", sum.iy, Measure::SecondMoment);
        if (!results_.revolution) return;
        double volume = 0;
        for (const StripSum::Strip& strip : sum.strips) volume += results_.revolution->volumeOf(strip);
        add("strips.volume", volume, Measure::Volume);
    }

    void addRevolution(const Revolution& revolution) {
        if (const auto& solid = revolution.solid) {
            add("revolve.volume", solid->volume, Measure::Volume);
            add("revolve.surface", solid->surface, Measure::Area);
            add("revolve.end_faces", solid->endFaces, Measure::Area);
            addPoint("revolve.centroid.", solid->centroid);
        }
        if (revolution.wireSurface) add("revolve.wire_surface", *revolution.wireSurface, Measure::Area);
        if (revolution.mass) {
            add("revolve.mass", revolution.mass->total, Measure::Mass);
            addPoint("revolve.mass_centre.", revolution.mass->centre);
        }
    }

    void addWeight() {
        if (const auto& mass = results_.mass) {
            add("mass.total", mass->total, Measure::Mass);
            add("mass.weight", mass->total * standardGravity, Measure::Weight);
            addPoint("mass.centre.", mass->centre);
            addCoordinate("mass.centre.z", mass->z);
        }
        if (const auto& reactions = results_.reactions) {
            const auto share = [&](const char* key, double value) {
                add(key, std::abs(value) < 1e-14 ? 0 : value, Measure::Ratio);
            };
            share("supports.pin.x", reactions->pin.x);
            share("supports.pin.y", reactions->pin.y);
            share("supports.roller", reactions->roller);
        }
    }

    void addBending() {
        if (const auto& stress = results_.stress) {
            const double noise = 1e-13 * std::max(stress->highest.value, -stress->lowest.value);
            const auto addStress = [&](std::string key, double value) {
                add(std::move(key), std::abs(value) < noise ? 0 : value, Measure::Stress);
            };
            addStress("stress.max", stress->highest.value);
            addStress("stress.min", stress->lowest.value);
            if (stress->bends()) add("stress.neutral_axis", stress->neutralAngle(), Measure::Angle);
            for (std::size_t i = 0; i < stress->probes.size(); ++i)
                addStress("stress.at." + std::to_string(i), stress->probes[i].value);
        }
        if (const auto& moduli = results_.moduli) {
            add("elastic.top", moduli->top, Measure::Volume);
            add("elastic.bottom", moduli->bottom, Measure::Volume);
            add("elastic.left", moduli->left, Measure::Volume);
            add("elastic.right", moduli->right, Measure::Volume);
            add("plastic.zx", moduli->zx, Measure::Volume);
            add("plastic.zy", moduli->zy, Measure::Volume);
            addPoint("plastic.", moduli->equalAreas);
        }
        if (const auto& cut = results_.cut) {
            add("cut.q", cut->q, Measure::Volume);
            add("cut.width", cut->width, Measure::Length);
        }
        if (results_.transformed) {
            const AreaProperties& properties = results_.transformed->properties;
            add("transformed.area", properties.area, Measure::Area);
            addPoint("transformed.centroid.", properties.centroid);
            addMoments("transformed.", properties.centroidal);
        }
    }

    const Results& results_;
    double size_;
    std::vector<Row> rows_;
};

}  // namespace

int lengthPowerOf(Measure measure) {
    switch (measure) {
    case Measure::Length: return 1;
    case Measure::Area: return 2;
    case Measure::Volume: return 3;
    case Measure::SecondMoment: return 4;
    case Measure::Stress: return -2;
    default: return 0;
    }
}

double convert(double value, Measure measure, Unit from, Unit to) {
    const int power = lengthPowerOf(measure);
    for (int i = 0; i < std::abs(power); ++i)
        value = power > 0 ? convertLength(value, from, to) : convertLength(value, to, from);
    return value;
}

std::vector<Row> rowsOf(const Results& results) {
    return RowList(results).run();
}

const Row* findRow(const std::vector<Row>& rows, std::string_view key) {
    const auto found = std::find_if(rows.begin(), rows.end(), [&](const Row& row) { return row.key == key; });
    return found == rows.end() ? nullptr : &*found;
}

}  // namespace gyradius
