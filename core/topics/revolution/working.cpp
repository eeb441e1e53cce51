#include "core/topics/revolution/working.h"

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
        if (!whole_) {
            degrees_ = sheet.state(question.sweep, {"\\varphi ", angleUnits});
            axis_.sweep = sheet.graph.define({"~sweep", radianUnits}, inRadians(degrees_));
        }
        sheet.shared.put(axis_);
    }

    void solid() {
        const Measures& section = sheet_.section;
        const Expr radius = sheet_.named({"\\bar{r}", {1}}, axis_.radiusOf(section.centroid));
        if (sheet_.graph[radius].key.empty()) sheet_.explain(radius, {words::axisCoordinates});
        if (!volumeByStrips()) explainPappus(sheet_.result("revolve.volume", axis_.sweep * radius * section.area));
        const Expr surface = sweptBy("revolve.surface", outlineStretches(sheet_));
        const Expr ends = sheet_.result("revolve.end_faces", whole_ || degrees_.value() == 360 ? 0 : 2 * section.area);
        sheet_.result("revolve.total_surface", surface + ends);
        if (whole_) sheet_.onRequest.insert(sheet_.onRequest.end(), {"revolve.end_faces", "revolve.total_surface"});
        sheet_.heading(words::solidCentroid);
        showPoint("revolve.centroid.", centreSweptBy(section, radius, {}));
    }

    void wires() {
        const std::vector<Stretch> stretches = sheet_.shared.get<wires::WireStretches>().stretches;
        if (stretches.empty()) sheet_.result("revolve.wire_surface", std::nullopt);
        else sweptBy("revolve.wire_surface", stretches);
    }

    void mass() {
        sheet_.heading(density::words::centreOfMass);
        std::vector<Weighed> rows;
        bool uniform = true;
        for (const auto& [part, piece] : piecesBySolid(sheet_)) {
            if (sheet_.document.parts[part].property(density::densityKey) == nullptr) continue;
            const std::optional<Expr> density = density::uniformDensityOf(sheet_, part);
            uniform = uniform && density;
            const Label label = sheet_.labelOf(piece.element, "m_{V,#}", units::mass);
            const Expr radius = sheet_.named(label.with("\\bar{r}_{#}", {1}), axis_.radiusOf(piece.centroid));
            const Expr weight = sheet_.show(label, density.value_or(0) * axis_.sweep * radius * piece.area *
                                                       density::inMetres(sheet_, 3));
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
        const auto mean = [&](std::size_t k, const char* symbol) {
            return totals.only.empty() ? sheet_.show({symbol, {1}}, totals.moments[k] / total) : totals.only[k];
        };
        showPoint("revolve.mass_centre.", {mean(0, "s_G"), whole_ ? 0 : mean(1, "u_G")});
    }

private:
    void explainPappus(const Expr& quantity) {
        sheet_.explain(quantity, {words::pappus});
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
            rows.push_back(
                {stretch.element,
                 stretch.length,
                 {plain ? radius : sheet_.graph.define(sheet_.labelOf(stretch.element, "\\bar{r}_{#}", {1}), radius)}});
            if (!plain) sheet_.explain(rows.back().at[0], {words::axisCoordinates});
        }
        Expr surface = sheet_.result(key, axis_.sweep * workTotals(sheet_, rows).moments[0]);
        explainPappus(surface);
        return surface;
    }

    /// Along and out from the axis. Each bit of area counts as often as it is far from the axis.
    ExactPoint centreSweptBy(const Measures& area, const Expr& radius, const Label& label) {
        const ExactFrame& frame = axis_.frame;
        const std::array own = turnedMoments({area.moments[0], area.moments[1], sheet_.productSign() * area.moments[2]},
                                             {{frame.u.x, frame.v.x}, {frame.u.y, frame.v.y}});
        const Expr station =
            sheet_.show(label.with("s_{V,#}", {1}), axis_.stationOf(area.centroid) + own[2] / (radius * area.area));
        for (const Note& note : {Note{words::axisCoordinates},
                                 Note{{}, {}, {R"(s_V=\frac{\int s\,u\,\mathrm{d}A}{\int u\,\mathrm{d}A})"}}})
            sheet_.explain(station, note);
        if (whole_) return {station, 0};
        const Expr out = sheet_.show(label.with("u_{V,#}", {1}), (radius + own[0] / (radius * area.area)) *
                                                                     (sine(degrees_ / 2) / (axis_.sweep / 2)));
        sheet_.explain(
            out,
            {{},
             {},
             {R"(u_V=\frac{\int u^2\,\mathrm{d}A}{\int u\,\mathrm{d}A}\cdot \frac{\sin\left(\varphi /2\right)}{\varphi /2})"}});
        return {station, out};
    }

    void showPoint(const std::string& group, const ExactPoint& own) {
        const ExactPoint p = axis_.frame(own);
        sheet_.result(group + "x", p.x);
        sheet_.result(group + "y", p.y);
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
            const std::string angle = whole_ ? "2\\pi " : "\\varphi ";
            const std::string rule = shells ? angle + "\\,u\\,\\mathrm{d}A"
                                            : std::string(whole_ ? "\\pi " : "\\frac{\\varphi }{2}") +
                                                  "\\left({u_o}^2-{u_i}^2\\right)\\mathrm{d}" + band.variable.text();
            sheet_.explain(share, {shells ? words::byShells : words::byDiscs, {}, {"\\mathrm{d}V=" + rule}});
            volume = volume + share;
        }
        sheet_.adopt("revolve.volume", volume);
        return true;
    }

    Worksheet& sheet_;
    bool whole_;
    Expr degrees_;
    WorkedAxis axis_;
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
