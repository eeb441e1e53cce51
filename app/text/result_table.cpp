#include "app/text/result_table.h"

#include "core/formula/number_text.h"

namespace gyradius {
namespace {

class Lister {
public:
    Lister(const Document& document, const Results& results, const Display& display)
        : document_(document), results_(results), display_(display), rows_(rowsOf(results)) {}

    std::vector<ShownResult> run() {
        group_ = Tr::tr("Section");
        add("area", "A", Tr::tr("Area"));
        add("perimeter", "P", Tr::tr("Perimeter"));
        addPoint("centroid.", Tr::tr("Centroid"));
        // What the user has turned on comes first, since that is what they are looking for.
        addInertia("axes.", Tr::tr("About your axes"), "'");
        add("axes.i1", "I_1", Tr::tr("Maximum at that point"), true);
        add("axes.i2", "I_2", Tr::tr("Minimum at that point"));
        addLines();
        addSolids();
        addBending();
        addInertia("centroidal.", Tr::tr("About the centroid"), "");
        group_ = Tr::tr("Principal axes");
        add("principal.i1", "I_1", Tr::tr("Maximum second moment"));
        add("principal.k1", "k_1", Tr::tr("Radius of gyration"));
        add("principal.i2", "I_2", Tr::tr("Minimum second moment"));
        add("principal.k2", "k_2", Tr::tr("Radius of gyration"));
        add("principal.angle", "\\theta _1", Tr::tr("Angle to axis 1"));
        addInertia("origin.", Tr::tr("About the origin"), "");
        add("qx", "Q_x", Tr::tr("First moment"), true);
        add("qy", "Q_y", Tr::tr("First moment"));
        return std::move(shown_);
    }

private:
    void add(const std::string& key, const QString& symbol, const QString& name, bool startsLine = false) {
        const Row* row = findRow(rows_, key);
        if (row == nullptr) return;
        const Unit unit = display_.unit.value_or(document_.unit);
        ShownResult result{
            key, group_,       name,      symbol, convert(row->value, row->measure, document_.unit, unit),
            {},  row->measure, startsLine};
        if (key.ends_with("ixy")) result.value = result.value * display_.productSign + 0.0;
        switch (row->measure) {
        case Measure::Angle: result.unit = "°"; break;
        case Measure::Mass: result.unit = "kg"; break;
        case Measure::Ratio: result.unit = "× " + Tr::tr("weight"); break;
        case Measure::Weight:
            result.value /= newtonsIn(document_.forceUnit);
            result.unit = qs(nameOf(document_.forceUnit));
            break;
        case Measure::Stress:
            result.value = row->value * stressUnitOf(document_).factor;
            result.unit = stressUnitOf(document_).name;
            break;
        default: result.unit = unitText(unit, lengthPowerOf(row->measure));
        }
        shown_.push_back(std::move(result));
    }

    void addPoint(const std::string& prefix, const QString& name, const QString& index = {}) {
        add(prefix + "x", index.isEmpty() ? "\\bar{x}" : "x_" + index, name, true);
        add(prefix + "y", index.isEmpty() ? "\\bar{y}" : "y_" + index, name);
    }

    void addInertia(const std::string& prefix, const QString& group, const QString& prime) {
        group_ = group;
        add(prefix + "ix", "I_{x" + prime + "}", Tr::tr("Second moment"));
        add(prefix + "kx", "k_{x" + prime + "}", Tr::tr("Radius of gyration"));
        add(prefix + "iy", "I_{y" + prime + "}", Tr::tr("Second moment"), true);
        add(prefix + "ky", "k_{y" + prime + "}", Tr::tr("Radius of gyration"));
        add(prefix + "ixy", "I_{x" + prime + "y" + prime + "}", Tr::tr("Product of inertia"), true);
        add(prefix + "j", "J", Tr::tr("Polar moment"), true);
        add(prefix + "ko", "k_o", Tr::tr("Polar radius of gyration"));
    }

    void addLines() {
        group_ = Tr::tr("Wires");
        add("wire.length", "L", Tr::tr("Length"));
        addPoint("wire.centroid.", Tr::tr("Centroid"), "L");
        group_ = Tr::tr("Centroid of the outline");
        if (document_.outlineCentroid) addPoint("outline.centroid.", Tr::tr("Centroid"), "P");
        group_ = Tr::tr("Sum of strips, about the origin");
        add("strips.area", "A", Tr::tr("Area"));
        add("strips.volume", "V", Tr::tr("Volume"));
        addPoint("strips.centroid.", Tr::tr("Centroid"));
        add("strips.ix", "I_x", Tr::tr("Second moment"), true);
        add("strips.iy", "I_y", Tr::tr("Second moment"));
    }

    void addSolids() {
        group_ = Tr::tr("Solid of revolution");
        add("revolve.volume", "V", Tr::tr("Volume"));
        add("revolve.surface", "S", Tr::tr("Swept surface"));
        add("revolve.end_faces", "S_e", Tr::tr("End faces"));
        add("revolve.wire_surface", "S_w", Tr::tr("Surface swept by wires"));
        addPoint("revolve.centroid.", Tr::tr("Centroid of the solid"), "V");
        add("revolve.mass", "m", Tr::tr("Mass"));
        addPoint("revolve.mass_centre.", Tr::tr("Centre of mass"), "G");
        group_ = Tr::tr("Centre of mass");
        add("mass.total", "m", Tr::tr("Mass"));
        add("mass.weight", "W", Tr::tr("Weight"));
        addPoint("mass.centre.", Tr::tr("Centre of mass"), "G");
        if (results_.mass && results_.mass->z != 0)
            add("mass.centre.z", display_.lettersYZ ? "\\name{x}_G" : "z_G", Tr::tr("Centre of mass"));
        group_ = Tr::tr("Reactions");
        add("supports.pin.x", "A_x", Tr::tr("Pin"));
        add("supports.pin.y", "A_y", Tr::tr("Pin"));
        add("supports.roller", "B", Tr::tr("Roller"));
    }

    void addBending() {
        group_ = Tr::tr("Bending stress");
        add("stress.max", "\\sigma _{\\mathrm{max}}", Tr::tr("Highest stress"));
        add("stress.min", "\\sigma _{\\mathrm{min}}", Tr::tr("Lowest stress"));
        add("stress.neutral_axis", "\\beta ", Tr::tr("Angle of the neutral axis"));
        for (std::size_t i = 0; results_.stress && i < std::min<std::size_t>(results_.stress->probes.size(), 100); ++i)
            add("stress.at." + std::to_string(i), QString("\\sigma _{%1}").arg(i + 1), Tr::tr("Stress at a probe"),
                i == 0);
        group_ = Tr::tr("Shear cut");
        add("cut.q", "Q", Tr::tr("First moment beyond the cut"));
        add("cut.width", "t", Tr::tr("Width at the cut"));
        group_ = Tr::tr("Transformed section");
        add("transformed.area", "A", Tr::tr("Area"));
        addPoint("transformed.centroid.", Tr::tr("Centroid"));
        add("transformed.ix", "I_x", Tr::tr("Second moment"));
        add("transformed.iy", "I_y", Tr::tr("Second moment"));
        add("transformed.ixy", "I_{xy}", Tr::tr("Product of inertia"));
        if (!document_.loads) return;
        group_ = Tr::tr("Section moduli");
        add("elastic.top", "S_{x+}", Tr::tr("Elastic, top"));
        add("elastic.bottom", "S_{x-}", Tr::tr("Elastic, bottom"));
        add("elastic.right", "S_{y+}", Tr::tr("Elastic, right"));
        add("elastic.left", "S_{y-}", Tr::tr("Elastic, left"));
        add("plastic.zx", "Z_x", Tr::tr("Plastic modulus"));
        add("plastic.y", "y_p", Tr::tr("Equal-area line"));
        add("plastic.zy", "Z_y", Tr::tr("Plastic modulus"));
        add("plastic.x", "x_p", Tr::tr("Equal-area line"));
    }

    const Document& document_;
    const Results& results_;
    const Display& display_;
    std::vector<Row> rows_;
    QString group_;
    std::vector<ShownResult> shown_;
};

}  // namespace

QString ShownResult::text(int figures) const {
    return formatNumber(value, figures) + (measure == Measure::Angle ? "" : " ") + unit;
}

std::vector<ShownResult> shownResults(const Document& document, const Results& results, const Display& display) {
    return Lister(document, results, display).run();
}

StressUnit stressUnitOf(const Document& document) {
    const bool imperial = document.forceUnit == ForceUnit::Pound || document.forceUnit == ForceUnit::Kip;
    const double perArea = convert(1, Measure::Stress, document.unit, imperial ? Unit::Inch : Unit::Millimetre);
    return {imperial ? "ksi" : "MPa",
            perArea * newtonsIn(document.forceUnit) / (imperial ? newtonsIn(ForceUnit::Kip) : 1)};
}

QString textCell(QString text, QChar separator) {
    if (const QString start = text.trimmed().left(1); !start.isEmpty() && QStringLiteral("=+-@").contains(start))
        text.prepend('\'');
    const bool quoted = std::any_of(text.begin(), text.end(),
                                    [&](QChar c) { return c == separator || c == ';' || c == '"' || c < ' '; });
    return quoted ? '"' + text.replace('"', "\"\"") + '"' : text;
}

QString resultsAsTable(const Document& document, const Results& results, const Display& display, QChar separator) {
    const auto line = [&](const QStringList& texts, const QString& value, const QString& unit) {
        QStringList cells;
        for (const QString& text : texts) cells += textCell(text, separator);
        return (cells << value << unit).join(separator) + '\n';
    };
    QString table = line({Tr::tr("Group"), Tr::tr("Result"), Tr::tr("Key")}, Tr::tr("Value"), Tr::tr("Unit"));
    if (!document.title.empty()) table += line({Tr::tr("Title"), qs(document.title), "title"}, {}, {});
    for (const ShownResult& result : shownResults(document, results, display))
        table += line({result.group, result.name, qs(result.key)},
                      separator == '\t' ? fullText(result.value) : qs(numberText(result.value)), result.unit);
    return table;
}

}  // namespace gyradius
