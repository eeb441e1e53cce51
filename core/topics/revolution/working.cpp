#include "core/topics/revolution/working.h"

#include "core/support/text.h"
#include "core/topics/density/working.h"
#include "core/topics/revolution/revolution.h"
#include "core/topics/wires/working.h"
#include "core/working/chapters/integration.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::revolution {
namespace {

class RevolutionWork {
public:
    RevolutionWork(Worksheet& sheet, const Revolve& question, const Revolution& revolution)
        : sheet_(sheet), whole_(question.sweep.is(360)) {
        ExactPoint along{revolution.axis.u.x, revolution.axis.u.y};
        if (question.direction.formula() != nullptr || (!along.x.is(0) && !along.y.is(0))) {
            const Expr angle = sheet.state(question.direction, {"\\theta _K", angleUnits});
            along = {cosine(angle), sine(angle)};
        }
        const auto state = [&](const Value& value, const char* symbol) {
            return value.is(0) ? 0 : sheet.state(value, {symbol, {1}});
        };
        axis_.frame = {along,
                       revolution.axis.determinant() < 0 ? -along.left() : along.left(),
                       {state(question.at.x, "x_K"), state(question.at.y, "y_K")}};
        axis_.sweep = 2 * Expr::pi();
        nameCoordinates();
        if (!whole_) {
            degrees_ = sheet.state(question.sweep, {"\\varphi ", angleUnits});
            axis_.sweep = sheet.graph.define({"~sweep", radianUnits}, inRadians(degrees_));
        }
        sheet.shared.put(axis_);
    }

    void solid() {
        const Measures& section = sheet_.section;
        const Expr radius = sheet_.named({"\\bar{" + radial_ + "}", {1}}, axis_.radiusOf(section.centroid));
        if (sheet_.graph[radius].key.empty()) explainRadius(radius);
        const bool byStrips = volumeByStrips();
        if (!byStrips) {
            const Expr volume = sheet_.result("revolve.volume", axis_.sweep * radius * section.area);
            sheet_.explain(volume, {words::pappus});
            explainSweep(volume);
        }
        const std::vector<Stretch>& edges = outlineStretches(sheet_);
        sheet_.heading(words::sweptSurface);
        // A full turn leaves no ends, so the swept surface is the whole.
        const bool onlyWhole = whole_ && !sheet_.asks("revolve.surface");
        const Expr surface = sweptBy(onlyWhole ? "revolve.total_surface" : "revolve.surface", edges);
        const Expr ends = sheet_.result("revolve.end_faces", whole_ || degrees_.value() == 360 ? 0 : 2 * section.area);
        if (!whole_) sheet_.explain(ends, {words::endFaces});
        sheet_.result(onlyWhole ? "revolve.surface" : "revolve.total_surface", whole_ ? surface : surface + ends);
        if (whole_) sheet_.onRequest.insert(sheet_.onRequest.end(), {"revolve.end_faces", "revolve.total_surface"});
        sheet_.heading(words::solidCentroid);
        showPoint("revolve.centroid.", byStrips && whole_ ? centreByStrips() : centreSweptBy(section, radius, {}));
    }

    void wires() {
        const std::vector<Stretch> stretches = sheet_.shared.get<wires::WireStretches>().stretches;
        if (stretches.empty()) sheet_.result("revolve.wire_surface", std::nullopt);
        else sweptBy("revolve.wire_surface", stretches);
    }

    void mass() {
        density::headMass(sheet_, "revolve.mass_centre");
        if (massOfOneMaterial()) return;
        std::vector<Weighed> rows;
        bool uniform = true;
        for (const auto& [part, piece] : piecesBySolid(sheet_)) {
            if (sheet_.document.parts[part].property(density::densityKey) == nullptr) continue;
            const std::optional<Expr> density = density::uniformDensityOf(sheet_, part);
            uniform = uniform && density;
            const Label label = sheet_.labelOf(piece.element, "m_{V,#}", units::mass).orPlain("m_{#}");
            const Expr radius =
                sheet_.named(label.with("\\bar{" + radial_ + "}_{#}", {1}), axis_.radiusOf(piece.centroid));
            const Expr weight =
                sheet_.show(label, density.value_or(0) * volumeOf(piece, radius) * density::inMetres(sheet_, 3));
            density::explainMetres(sheet_, weight, 3);
            const ExactPoint centre = centreSweptBy(piece, radius, label);
            rows.push_back({piece.element, weight, {centre.x}});
            if (!whole_) rows.back().at.push_back(centre.y);
        }
        if (rows.empty() || !uniform) {
            for (const char* key : {"revolve.mass", "revolve.mass_centre.x", "revolve.mass_centre.y"})
                sheet_.result(key, std::nullopt);
            return;
        }
        const Totals totals = workTotals(sheet_, rows);
        const Expr total = sheet_.adopt("revolve.mass", totals.weight);
        const auto mean = [&](std::size_t k, const std::string& symbol) {
            return totals.only.empty() ? sheet_.show({symbol, {1}}, totals.moments[k] / total) : totals.only[k];
        };
        showPoint("revolve.mass_centre.", {mean(0, axial_ + "_G"), whole_ ? 0 : mean(1, radial_ + "_G")});
    }

private:
    /// It is the density times the whole volume, and its centre is the centroid. Returns false if densities differ.
    bool massOfOneMaterial() {
        const std::optional<Expr> density = density::commonDensityOf(sheet_);
        const std::optional<Expr> volume = sheet_.graph.result("revolve.volume");
        if (!density || !volume) return false;
        density::explainMetres(sheet_, sheet_.result("revolve.mass", *density * *volume * density::inMetres(sheet_, 3)),
                               3);
        for (const std::string axis : {"x", "y"})
            sheet_.explain(
                sheet_.result("revolve.mass_centre." + axis, sheet_.graph.result("revolve.centroid." + axis)),
                {density::words::oneMaterial});
        return true;
    }

    Expr volumeOf(const WorkedPiece& piece, const Expr& radius) {
        Expr volume = sheet_.show(sheet_.labelOf(piece.element, "V_{#}", {3}), axis_.sweep * radius * piece.area);
        sheet_.explain(volume, {words::pappus});
        explainSweep(volume);
        return volume;
    }

    /// Each distance keeps one letter. Where it is a coordinate of the drawing, that is its letter.
    void nameCoordinates() {
        ExactFrame& frame = axis_.frame;
        for (std::size_t id = 0; id < sheet_.graph.size(); ++id) {
            if (sheet_.graph[id].symbol() == "r" || sheet_.graph[id].name == "r") radial_ = "u";
        }
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (!frame.u[across(axis)].is(0)) continue;
            frame.u[axis] = 1;
            frame.origin[axis] = 0;
            axial_ = axis == Axis::X ? "x" : "y";
            if (frame.v[across(axis)].is(1) && frame.origin[across(axis)].is(0)) radial_ = axis == Axis::X ? "y" : "x";
        }
    }

    void explainRadius(const Expr& quantity) {
        if (radial_ != "x" && radial_ != "y") sheet_.explain(quantity, {words::axisCoordinates, radial_});
    }

    /// With @ for the distance from the axis, & for the place along it, and ! for the angle of the sweep.
    std::string lettered(std::string markup) const {
        replaceAll(markup, "@", radial_);
        replaceAll(markup, "&", axial_);
        replaceAll(markup, "!", whole_ ? "2\\pi " : "\\varphi ");
        return markup;
    }

    void explainSweep(const Expr& quantity) {
        if (!whole_)
            sheet_.explain(quantity, {{},
                                      {},
                                      {math::typeset(degrees_, sheet_.graph) + "=" + math::given(degrees_.value()) +
                                       "\\degree =" + math::num(axis_.sweep.value()) + "\\,\\mathrm{rad}"}});
    }

    Expr sweptBy(const std::string& key, const std::vector<Stretch>& stretches) {
        const bool plain = std::ranges::all_of(
            stretches, [&](const Stretch& each) { return magnitude(axis_.radiusOf(each.centroid)).isQuantity(); });
        std::vector<Weighed> rows;
        for (const Stretch& stretch : stretches) {
            const Expr radius = magnitude(axis_.radiusOf(stretch.centroid));
            rows.push_back({stretch.element,
                            stretch.length,
                            {plain ? radius
                                   : sheet_.graph.define(
                                         sheet_.labelOf(stretch.element,
                                                        "\\bar{" + (radial_ == "u" ? radial_ : "r") + "}_{#}", {1}),
                                         radius)}});
            if (!plain) sheet_.explain(rows.back().at[0], {words::axisCoordinates, radial_ == "u" ? radial_ : "r"});
        }
        const std::size_t theorem = sheet_.remark({words::pappusSurface});
        Expr surface = sheet_.result(key, axis_.sweep * workTotals(sheet_, rows).moments[0]);
        sheet_.serve(theorem, {surface});
        explainSweep(surface);
        return surface;
    }

    /// The whole solid's becomes a result if it is a coordinate, and must leave that result's symbol free.
    static std::string centreSymbol(const std::string& letter, const Label& label) {
        return !label.element && (letter == "x" || letter == "y") ? letter + "_{V,0}"
                                                                  : letter + (label.element ? "_{m,#}" : "_V");
    }

    /// Along and out from the axis. Each bit of area counts as often as it is far from the axis.
    ExactPoint centreSweptBy(const Measures& area, const Expr& radius, const Label& label) {
        const ExactFrame& frame = axis_.frame;
        const std::array own = turnedMoments({area.moments[0], area.moments[1], sheet_.productSign() * area.moments[2]},
                                             {{frame.u.x, frame.v.x}, {frame.u.y, frame.v.y}});
        const Expr station = sheet_.show(label.with(centreSymbol(axial_, label), {1}),
                                         axis_.stationOf(area.centroid) + own[2] / (radius * area.area));
        explainRadius(station);
        if (axial_ == "s") sheet_.explain(station, {words::axisStation});
        sheet_.explain(
            station,
            {words::sweptWeights, {}, {lettered(R"(&_V=\frac{\int &\,@\,\mathrm{d}A}{\int @\,\mathrm{d}A})")}});
        if (whole_) return {station, 0};
        const Expr out =
            sheet_.show(label.with(centreSymbol(radial_, label), {1}),
                        (radius + own[0] / (radius * area.area)) * (sine(degrees_ / 2) / (axis_.sweep / 2)));
        explainRadius(out);
        sheet_.explain(
            out,
            {words::partTurn,
             {},
             {lettered(
                 R"(@_V=\frac{\int @^2\,\mathrm{d}A}{\int @\,\mathrm{d}A}\cdot \frac{\sin\left(!/2\right)}{!/2})")}});
        return {station, out};
    }

    /// The first moments of the discs or shells, over the volume.
    ExactPoint centreByStrips() {
        Expr moment;
        for (const auto& [element, integral] : stripMoments_) {
            const Expr share = workIntegral(sheet_, sheet_.labelOf(element, "M_{V,#}", {4}),
                                            lettered(R"(\int \bar{&}_{\mathrm{el}}\,\mathrm{d}V)"), integral);
            sheet_.explain(share, {words::volumeMoment, {}, {stripCentre_}});
            moment = moment + share;
        }
        return {moment / sheet_.graph.result("revolve.volume").value_or(1), 0};
    }

    void showPoint(const std::string& group, const ExactPoint& own) {
        const ExactPoint p = axis_.frame(own);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::string key = group + (axis == Axis::X ? "x" : "y");
            const bool shown = p[axis].isQuantity() && (p[axis].isIdentical(own.x) || p[axis].isIdentical(own.y));
            const Expr coordinate = shown ? sheet_.adopt(key, p[axis]) : sheet_.result(key, p[axis]);
            if (whole_ && axis_.frame.u[axis].is(0)) sheet_.explain(coordinate, {words::centroidOnAxis});
        }
    }

    /// Strips along the axis sweep shells, and strips across it sweep discs or washers.
    bool volumeByStrips() {
        const SectionBands section = sheet_.shared.get<SectionBands>();
        if (section.bands.empty() || sheet_.differential == Differential::None || !axis_.frame.isSquare()) return false;
        const bool shells = axis_.frame.u[section.axis].is(0);
        Expr volume;
        for (const auto& [element, band] : section.bands) {
            const auto radiusAt = [&, place = band.variable](const Expr& height) {
                return axis_.radiusOf(section.axis == Axis::X ? ExactPoint{place, height} : ExactPoint{height, place});
            };
            const Expr& first = radiusAt(band.low);
            const Expr& second = radiusAt(band.high);
            const Expr ring =
                second.value() > first.value() ? squared(second) - squared(first) : squared(first) - squared(second);
            const Expr sweep = whole_ ? axis_.sweep : degrees_ * Expr::pi() / 180;
            const Expr integrand =
                shells ? sweep * first * (band.high - band.low) : (whole_ ? Expr::pi() : sweep / 2) * ring;
            const Expr share = workIntegral(sheet_, sheet_.labelOf(element, "V_{#}", {3}), "\\int \\mathrm{d}V",
                                            {integrand, band.variable, band.from, band.to});
            const std::string rule = shells ? lettered(R"(!\,@\,\mathrm{d}A)")
                                            : std::string(whole_ ? "\\pi " : "\\frac{\\varphi }{2}") +
                                                  lettered(R"(\left({@_o}^2-{@_i}^2\right)\mathrm{d}&)");
            const std::string other = section.axis == Axis::X ? "y" : "x";
            const auto curve = [&](const std::string& symbol, const Expr& formula) {
                return symbol + "=" + math::typeset(sheet_.graph.inParameters(formula), sheet_.graph);
            };
            const bool outward = second.value() > first.value();
            explainRadius(share);
            for (const Note& note : sheet_.shared.get<SectionBands>().crossings) sheet_.explain(share, note);
            sheet_.explain(share, {shells ? words::byShells : words::byDiscs, {}, {"\\mathrm{d}V=" + rule}});
            sheet_.explain(share, {{},
                                   {},
                                   shells ? std::vector{"\\mathrm{d}A=\\left(" + other + "_2-" + other +
                                                            "_1\\right)\\mathrm{d}" + band.variable.text(),
                                                        curve(other + "_1", band.low), curve(other + "_2", band.high)}
                                          : std::vector{curve(radial_ + "_i", outward ? first : second),
                                                        curve(radial_ + "_o", outward ? second : first)},
                                   false});
            stripCentre_ =
                lettered(shells ? R"(\bar{&}_{\mathrm{el}}=\frac{&_2+&_1}{2})" : R"(\bar{&}_{\mathrm{el}}=&)");
            stripMoments_.emplace_back(element,
                                       Integral{(shells ? (band.high + band.low) / 2 : band.variable) * integrand,
                                                band.variable, band.from, band.to});
            volume = volume + share;
        }
        sheet_.adopt("revolve.volume", volume);
        return true;
    }

    Worksheet& sheet_;
    bool whole_;
    Expr degrees_;
    WorkedAxis axis_;
    std::string radial_ = "r";
    std::string axial_ = "s";
    std::vector<std::pair<std::size_t, Integral>> stripMoments_;  ///< Of each band's volume, along the axis.
    std::string stripCentre_;
};

}  // namespace

void workRevolution(Worksheet& sheet) {
    const auto* revolution = sheet.results.answers.find<Revolution>();
    if (revolution == nullptr) return;
    sheet.heading(words::revolution);
    RevolutionWork work(sheet, sheet.document.questions.get<Revolve>(), *revolution);
    if (revolution->wireSurface) work.wires();
    if (revolution->solid) work.solid();
    if (revolution->mass) work.mass();
}

}  // namespace gyradius::revolution
