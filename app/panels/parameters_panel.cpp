#include "app/panels/form.h"
#include "app/panels/icons.h"
#include "app/panels/panels.h"
#include "core/edits/document_edits.h"
#include "core/edits/settle.h"
#include "core/support/number_text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace gyradius {
namespace {

constexpr std::size_t mostListed = 200;

class ParametersPanel final : public Form {
public:
    explicit ParametersPanel(Editor& editor) : Form(editor), editor_(editor) {
        follow(this, editor, [this] { list(); });
    }

private:
    void list() {
        const std::vector<Parameter>& parameters = editor_.committed().document->parameters;
        QString signature;
        for (const Parameter& parameter : parameters) {
            const auto travel = travels_.try_emplace(parameter.name, parameter.value.number()).first;
            if (!travel->second.holds(parameter.value.number())) travel->second = Travel(parameter.value.number());
            if (parameter.wanted) signature += qs(units::heldIn(*parameter.wanted, {}).name);
            signature += QString("%1 %2 %3 %4\n")
                             .arg(qs(parameter.name))
                             .arg(parameter.value.formula() != nullptr)
                             .arg(travel->second.step)
                             .arg(travel->second.steps);
        }
        rebuild(signature, [&] {
            for (std::size_t i = 0; i < std::min(parameters.size(), mostListed); ++i) addParameter(i);
            const auto add = [](Document& document, const Layout& /*layout*/, const std::string& typed) {
                if (typed.find('=') != std::string::npos) enterValue(document, typed);
                else if (!typed.empty()) refuse(Code::NotAnEquation, {typed});
            };
            addField(Tr::tr("New"), {}, {}, {Tr::tr("Add parameter"), [] { return QString(); }, add})
                ->setPlaceholderText("b = 120");
            addNote(Tr::tr("Use a parameter in any field or dimension. Typing b = 120 there makes one too."));
        });
    }

    void addParameter(std::size_t index) {
        const Parameter& parameter = editor_.committed().document->parameters[index];
        const std::string name = parameter.name;
        const auto now = [this, index]() -> const Parameter& { return editor_.document().parameters[index]; };
        auto* row = new QWidget;
        addWidget(row, [row] {
            for (QLineEdit* field : row->findChildren<QLineEdit*>()) static_cast<ValueField*>(field)->refresh();
        });
        QLabel* note = addNoteLine();
        QLabel* error = addErrorLine();
        const auto rename = [name](Document& document, const Layout& /*layout*/, const std::string& typed) {
            renameParameter(document, name, std::string(trimmed(typed)));
        };
        const auto set = [name](Document& document, const Layout& /*layout*/, const std::string& typed) {
            setParameter(document, name, enterValue(document, typed));
        };
        auto* nameField = new ValueField(editor_, {Tr::tr("Rename"), [name] { return qs(name); }, rename}, error);
        auto* valueField =
            new ValueField(editor_,
                           {Tr::tr("Change: %1").arg(qs(name)), [now] { return editText(now().value); }, set, false,
                            true, parameter.wanted ? FieldUnit(*parameter.wanted) : FieldUnit()},
                           error, note);
        nameField->setAccessibleName(Tr::tr("Name"));
        valueField->setAccessibleName(qs(name));
        valueField->setObjectName(qs(name));
        auto* remove = new QToolButton;
        remove->setIcon(iconNamed("close"));
        remove->setToolTip(Tr::tr("Remove parameter"));
        remove->setAccessibleName(remove->toolTip());
        connect(remove, &QToolButton::clicked, this, [this, name] {
            editor_.perform(Tr::tr("Remove parameter"),
                            [&](Document& document, const Layout& /*layout*/) { removeParameter(document, name); });
        });
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins(0, 2, 0, 0);
        layout->addWidget(nameField, 2);
        layout->addWidget(new QLabel("="));
        layout->addWidget(valueField, 3);
        layout->addWidget(remove);
        if (parameter.value.formula() != nullptr) return;
        addSlider(parameterSlider(editor_, index, travels_.at(name)));
    }

    Editor& editor_;
    std::map<std::string, Travel> travels_;
};

}  // namespace

QWidget* parametersPanel(Editor& editor) {
    return scrolling(new ParametersPanel(editor));
}

}  // namespace gyradius
