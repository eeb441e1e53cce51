#include "core/files/tables/notations.h"

#include "core/files/outlines/untangling.h"
#include "core/files/tables/words.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"

#include <utility>

namespace gyradius::table {
namespace {

/// The text after "x=", up to the next blank. The line is in lower case.
std::optional<std::string_view> valueAfter(std::string_view line, char axis) {
    for (std::size_t at = line.find('='); at != std::string_view::npos; at = line.find('=', at + 1)) {
        const std::string_view before = trimmed(line.substr(0, at));
        if (!before.ends_with(axis) ||
            (before.size() > 1 && before[before.size() - 2] >= 'a' && before[before.size() - 2] <= 'z'))
            continue;
        std::string_view value = trimmed(line.substr(at + 1));
        value = value.substr(0, value.find_first_of(" \t;"));
        return value.ends_with(',') ? value.substr(0, value.size() - 1) : value;
    }
    return std::nullopt;
}

bool mentions(std::string_view line, std::initializer_list<std::string_view> stems) {
    return std::ranges::any_of(stems, [&](std::string_view stem) { return line.find(stem) != std::string_view::npos; });
}

bool isPoint(std::string_view line) {
    return valueAfter(line, 'x') && valueAfter(line, 'y');
}

class ListingReader {
public:
    CornerTable run(std::string_view text) {
        if (static_cast<std::size_t>(std::ranges::count(text, '=')) > 3 * limits::edges + 10 * limits::parts)
            refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
        while (!text.empty()) {
            if (++line_ % 4096 == 0) checkCancelled();
            read(lowerCase(trimmed(takeLine(text)).substr(0, 400)));
        }
        finish();
        addLooseEdges();
        if (table_.corners.size() > limits::edges + limits::parts)
            refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
        if (table_.corners.empty()) refuse(Code::NoClosedOutline);
        return std::move(table_);
    }

private:
    /// Only the names of entities are the same in every language, and not in every release.
    struct Entity {
        std::string type{};
        int line = 0;
        std::vector<Vertex> vertices{};
        Point centre{};
        double radius = 0;
        std::vector<double> angles{};
    };

    bool isPolyline() const { return entity_.type.empty() || mentions(entity_.type, {"poly", "poli"}); }

    double number(std::string_view cell) const {
        std::string text(cell);
        std::ranges::replace(text, ',', '.');
        const std::optional<double> value = readNumber(text);
        if (!value) refuseLine(line_, Code::NotANumber, {excerpt(cell)});
        if (std::abs(*value) > limits::largest) refuseLine(line_, Code::TooLarge, {numberText(limits::largest)});
        return *value;
    }

    void read(const std::string& line) {
        const std::string_view last = std::string_view(line).substr(line.find_last_of(" \t") + 1);
        if (line.empty() || line.ends_with(':')) return;  // "Press ENTER to continue:"
        const bool afterPoint = std::exchange(afterPoint_, false);
        if (mentions(line, {"layer:", "capa:", "calque:", "camada:"})) {
            const std::string type = wordsOf(line).front();
            if (type == "vertex" || type == "end" || type == "seqend") return;
            finish();
            entity_ = {type, line_};
        } else if (isPoint(line) && !line.starts_with("delta") && !mentions(line, {"extrusi"})) {
            const Point p{number(valueAfter(line, 'x').value_or("")), number(valueAfter(line, 'y').value_or(""))};
            const bool isCentre = mentions(line, {"cent", "mittelp", "zentrum"});
            if (isCentre) entity_.centre = p;
            else entity_.vertices.push_back({p});
            afterPoint_ = isPolyline() && !isCentre;
            if (entity_.line == 0) entity_.line = line_;
        } else if (mentions(line, {"width", "breite", "anch", "grosor", "largeur"})) {
            afterPoint_ = afterPoint;
            if (looksNumeric(last) && number(last) != 0 && table_.warnings.empty())
                table_.warnings.push_back({.code = Code::DoubtWidth, .line = line_});
        } else if (afterPoint && looksNumeric(last) &&
                   !mentions(line,
                             {"=", "area", "length", "perimeter", "fläche", "länge", "umfang", "área", "longitud"})) {
            entity_.vertices.back().bulge = number(last);  // It follows its vertex, whatever it is called.
        } else if (startsWithOneOf(line, {"radius", "radio", "rayon", "raggio"})) {
            entity_.radius = number(last);
        } else if (mentions(line, {"angle", "winkel", "ngulo"}) && looksNumeric(last)) {
            entity_.angles.push_back(number(last));
        }
    }

    void addLoop(const std::vector<Vertex>& vertices, int line) {
        const std::size_t first = table_.corners.size();
        for (const Vertex& vertex : vertices) table_.add(vertex, line);
        table_.close(first);
    }

    void finish() {
        const Entity& e = entity_;
        const auto onRim = [&](double degrees) { return e.centre + direction(degrees) * e.radius; };
        if (isPolyline()) {
            addLoop(e.vertices, e.line);
        } else if (e.vertices.size() == 2 && startsWithOneOf(e.type, {"line", "linie", "línea", "linea", "ligne"})) {
            loose_.emplace_back(ArcEdge{e.vertices[0].at, e.vertices[1].at});
        } else if (e.radius > 0 && e.vertices.empty() && e.angles.empty()) {
            const double quarter = std::tan(pi / 8);
            addLoop({{onRim(0), quarter}, {onRim(90), quarter}, {onRim(180), quarter}, {onRim(270), quarter}}, e.line);
        } else if (const double sweep =
                       e.angles.size() == 2 ? std::fmod(std::remainder(e.angles[1] - e.angles[0], 360) + 360, 360) : 0;
                   e.radius > 0 && sweep > 0) {
            loose_.emplace_back(ArcEdge{onRim(e.angles[0]), onRim(e.angles[1]), std::tan(toRadians(sweep) / 4)});
        } else if (!mentions(e.type, {"text", "dim", "bema", "point", "punkt"})) {
            refuseLine(e.line, Code::OnlyUnreadable, {excerpt(e.type)});
        }
    }

    void addLooseEdges() {
        if (loose_.empty()) return;
        Box box;
        for (const Edge& edge : loose_) box.add(Box::around(startOf(edge), endOf(edge)));
        const Chains chains = untangle(loose_, box.size());
        if (!chains.open.empty()) throw Refusal({.code = Code::NoClosedOutline, .where = startOf(chains.open.front())});
        for (const std::vector<Edge>& loop : chains.loops) {
            std::vector<Vertex> vertices;
            for (const Edge& edge : loop) vertices.push_back({startOf(edge), std::get<ArcEdge>(edge).bulge});
            addLoop(vertices, line_);
        }
        if (chains.gaps.empty()) return;
        const Gap widest = std::ranges::max(chains.gaps, {}, &Gap::width);
        table_.warnings.push_back({.code = Code::GapClosed,
                                   .args = {std::to_string(chains.gaps.size()), numberText(widest.width, 3)},
                                   .where = widest.at});
    }

    Entity entity_;
    std::vector<Edge> loose_;
    bool afterPoint_ = false;
    int line_ = 0;
    CornerTable table_;
};

}  // namespace

std::optional<CornerTable> readListing(std::string_view text) {
    const std::string start = lowerCase(text.substr(0, 4096));
    int points = 0;
    for (std::string_view rest = start; !rest.empty();) points += isPoint(takeLine(rest)) ? 1 : 0;
    // One point alone may be a note above a table, unless it is the centre of a listed circle.
    if (points < 3 && !(points > 0 && mentions(start, {"layer:", "capa:"}))) return std::nullopt;
    return ListingReader().run(text);
}

}  // namespace gyradius::table
