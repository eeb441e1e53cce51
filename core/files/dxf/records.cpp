#include "core/files/dxf/records.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/dxf/names.h"
#include "core/support/input_limits.h"
#include "core/support/progress.h"
#include "core/support/text.h"

#include <array>

namespace gyradius::dxf {
namespace {

bool outlines(std::string_view type) {
    constexpr std::array<std::string_view, 11> types{"LINE",     "ARC",   "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE",
                                                     "POLYLINE", "HATCH", "INSERT", "SOLID",   "TRACE"};
    return std::ranges::find(types, type) != types.end();
}

class Scanner {
public:
    explicit Scanner(std::string_view bytes) : size_(bytes.size()), groups_(Groups::of(bytes)) {}

    Drawing run() {
        for (bool ended = false; !ended;) {
            const Groups before = groups_;
            const std::optional<Group> group = groups_.next();
            if (group && group->code != 0) {
                note(*group);
                continue;
            }
            record_.groups = record_.groups.upTo(before);
            finish();
            ended = !group || group->value == "EOF";
            record_ = {.type = group ? group->value : "", .groups = before};
            invisible_ = onPaper_ = false;
        }
        if (section_ == "ENTITIES" || (!sawEntities_ && !section_.empty()))
            refuseLine(std::max(groups_.line() - 1, 0), Code::DxfCutShort);
        return std::move(drawing_);
    }

private:
    void note(const Group& group) {
        const bool set = group.value == "1" || group.binary == 1;
        if (group.code == 6) record_.linetype = group.value;
        else if (group.code == 8) record_.layer = group.value;
        else if (group.code == 60) invisible_ = invisible_ || set;
        else if (group.code == 67) onPaper_ = onPaper_ || set;
        else if (group.code == 10 || (group.code == 11 && record_.type == "SPLINE")) ++record_.edgeCount;
        else if (group.code == 70 && variable_ == "$INSUNITS")
            drawing_.unitCode = static_cast<int>(std::clamp(group.number(), 0.0, 100.0));
        else if (group.code == 40 && variable_ == "$DIMLFAC") drawing_.lengthFactor = group.number();
        else if (group.code == 3 && variable_ == "$DWGCODEPAGE") drawing_.codePage = group.value;
        variable_ = group.code == 9 ? group.value : "";
    }

    void finish() {
        if (++records_ % 4096 == 0)
            reportProgress(1 - static_cast<double>(groups_.rest().size()) / static_cast<double>(size_));
        const std::string_view type = record_.type;
        if (type == "SECTION") {
            section_ = Fields(record_.groups).text(2);
            block_ = section_ == "ENTITIES" ? &drawing_.model : nullptr;
            sawEntities_ = sawEntities_ || block_ != nullptr;
        } else if (type == "ENDSEC" || type == "ENDBLK") {
            if (type == "ENDSEC") section_ = {};
            block_ = nullptr;
        } else if (section_ == "TABLES") {
            addTableEntry();
        } else if (type == "BLOCK" && section_ == "BLOCKS") {
            const Fields fields(record_.groups);
            block_ = &drawing_.blocks[drawing_.keyOf(fields.text(2))];
            block_->base = fields.vector(10);
            block_->external = fields.flag(70, 4) || fields.flag(70, 8);
            if (drawing_.blocks.size() > limits::edges) refuse(Code::TooManyValues);
        } else if (block_ != nullptr) {
            addEntity(onPaper_ && block_ == &drawing_.model ? drawing_.paper : *block_);
            return;
        }
        polyline_ = nullptr;
    }

    void addTableEntry() {
        if (record_.type != "LAYER" && record_.type != "LTYPE" && record_.type != "DIMSTYLE") return;
        if (++tableEntries_ > limits::edges) refuse(Code::TooManyValues);
        const Fields fields(record_.groups);
        const std::string key = drawing_.keyOf(fields.text(2));
        if (record_.type == "LAYER") {
            const bool frozen = fields.flag(70, 1);
            drawing_.layers[key] = {frozen, frozen || fields.number(62) < 0 || fields.number(290, 1) == 0,
                                    record_.linetype};
        } else if (record_.type == "LTYPE") {
            drawing_.hasGaps[key] =
                std::ranges::any_of(fields.all(), [](const Group& g) { return g.code == 49 && g.number() < 0; });
        } else {
            drawing_.lengthFactors[key] = fields.number(144, 1);
        }
    }

    void addEntity(Block& block) {
        const std::string_view type = record_.type;
        if (type == "VERTEX" && polyline_ != nullptr) {
            polyline_->groups = polyline_->groups.upTo(
                Groups(record_.groups.rest().substr(record_.groups.rest().size()), Format::Text, 0));
            ++polyline_->edgeCount;
            return;
        }
        polyline_ = nullptr;
        if (type == "VERTEX" || type == "SEQEND" || type == "VIEWPORT" || type.empty() || invisible_) return;
        if (!outlines(type)) {
            ++block.skipped[block.skipped.size() < 40 ? excerpt(drawing_.nameOf(type)) : "…"];
            // Where these stand tells a sheet from a part.
            if (!isLettering(type) && type != "DIMENSION") return;
        }
        record_.edgeCount = type == "POLYLINE"                   ? 0
                            : type == "SOLID" || type == "TRACE" ? 4
                                                                 : std::max<std::size_t>(record_.edgeCount, 1);
        block.entities.push_back(record_);
        if (type == "POLYLINE") polyline_ = &block.entities.back();
        if (block.entities.size() > limits::edges || ++entities_ > 4 * limits::edges)
            refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
    }

    std::size_t size_;
    Groups groups_;
    Drawing drawing_;
    Record record_{.groups = groups_};
    bool invisible_ = false;
    bool onPaper_ = false;
    std::string_view variable_;  ///< Of the header, whose value comes next.
    std::string_view section_;
    Block* block_ = nullptr;
    Record* polyline_ = nullptr;  ///< That the next vertex belongs to.
    bool sawEntities_ = false;
    std::size_t records_ = 0;
    std::size_t entities_ = 0;
    std::size_t tableEntries_ = 0;
};

}  // namespace

std::string Drawing::nameOf(std::string_view bytes) const {
    constexpr std::size_t longest = 1000;  // DXF allows 255 characters.
    return decodeName(bytes.substr(0, longest), codePage);
}

std::string Drawing::keyOf(std::string_view bytes) const {
    return foldedCase(nameOf(bytes));
}

bool isLettering(std::string_view type) {
    return type == "TEXT" || type == "MTEXT" || type == "ATTRIB";
}

Drawing scan(std::string_view bytes) {
    return Scanner(bytes).run();
}

}  // namespace gyradius::dxf
