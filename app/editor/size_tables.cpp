#include "app/editor/size_tables.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/tables/size_table.h"

#include <QSettings>

namespace gyradius {
namespace {

constexpr const char* ownSizesKey = "ownSizes";

std::vector<RolledSize>& keptSizes() {
    static std::vector<RolledSize> sizes = [] {
        try {
            return withStandardSizes(readSizeTable(QSettings().value(ownSizesKey).toByteArray().toStdString()));
        } catch (const Refusal&) {
            return standardSizes();
        }
    }();
    return sizes;
}

}  // namespace

const std::vector<RolledSize>& availableSizes() {
    return keptSizes();
}

bool hasOwnSizes() {
    return keptSizes().size() > standardSizes().size();
}

void setOwnSizes(std::optional<std::string_view> bytes) {
    keptSizes() = bytes ? withStandardSizes(readSizeTable(*bytes)) : standardSizes();
    QSettings().setValue(ownSizesKey, QByteArray::fromStdString(std::string(bytes.value_or(""))));
}

}  // namespace gyradius
