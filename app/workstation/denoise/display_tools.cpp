#include "app/workstation/denoise/display_tools.h"

#include <cmath>

#include <QActionGroup>
#include <QComboBox>
#include <QCoreApplication>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLayout>
#include <QMenu>
#include <QSlider>
#include <QToolBar>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct DisplayTools {
    Q_DECLARE_TR_FUNCTIONS(DisplayTools)
};

/// A setting with a few options, which both a list and a menu can show.
struct DisplayChoice {
    QString name;
    QString title;
    QString help;
    QStringList options;
    std::function<int()> current;
    std::function<void(int)> choose;
    bool needsComponents = false;  ///< If so, its list is disabled for a record with one component.
};

template <class Value>
DisplayChoice styleChoice(DisplayState& display, Value SectionStyle::* member, DisplayChoice choice) {
    choice.current = [&display, member] { return static_cast<int>(display.style().*member); };
    choice.choose = [&display, member](int index) {
        SectionStyle style = display.style();
        style.*member = static_cast<Value>(index);
        display.setStyle(style);
    };
    return choice;
}

/// The three arrangements of all components, and then each component alone.
DisplayChoice componentChoice(DisplayState& display) {
    constexpr int arrangements = 3;
    return {"components",
            DisplayTools::tr("Components"),
            DisplayTools::tr("Show one component, or all three: in blocks, receiver by receiver, or over one another."),
            {DisplayTools::tr("E | N | Z"), DisplayTools::tr("By receiver"), DisplayTools::tr("Overlaid"),
             DisplayTools::tr("E only"), DisplayTools::tr("N only"), DisplayTools::tr("Z only")},
            [&display] {
                const SectionStyle& style = display.style();
                return style.component ? arrangements + static_cast<int>(*style.component)
                                       : static_cast<int>(style.arrangement);
            },
            [&display](int index) {
                SectionStyle style = display.style();
                style.component.reset();
                if (index < arrangements) {
                    style.arrangement = static_cast<SectionStyle::Arrangement>(index);
                } else {
                    style.component = static_cast<Component>(index - arrangements);
                }
                display.setStyle(style);
            },
            true};
}

std::vector<DisplayChoice> displayChoices(DisplayState& display) {
    return {styleChoice(
                display, &SectionStyle::mode,
                {"drawing",
                 DisplayTools::tr("Drawing"),
                 DisplayTools::tr("How traces are drawn. Auto uses variable area for few traces, and colour for many."),
                 {DisplayTools::tr("Auto drawing"), DisplayTools::tr("Wiggle"), DisplayTools::tr("Variable area"),
                  DisplayTools::tr("Colour")}}),
            componentChoice(display),
            styleChoice(display, &SectionStyle::timeDown,
                        {"time-direction",
                         DisplayTools::tr("Time axis"),
                         DisplayTools::tr("Which way time runs."),
                         {DisplayTools::tr("Time across"), DisplayTools::tr("Time down")}}),
            {"scaling",
             DisplayTools::tr("Normalisation"),
             DisplayTools::tr("One scale for all traces, one for each, or automatic gain control. For display only."),
             {DisplayTools::tr("Global scale"), DisplayTools::tr("Per trace"), DisplayTools::tr("AGC")},
             [&display] { return static_cast<int>(display.scaling().mode); },
             [&display](int index) {
                 display.setScaling({static_cast<Scaling::Mode>(index), display.scaling().agcSeconds});
             }}};
}

/// Calls `show` now, and whenever the settings change.
void followDisplay(DisplayState& display, QObject* owner, const std::function<void()>& show) {
    QObject::connect(&display, &DisplayState::styleChanged, owner, show);
    QObject::connect(&display, &DisplayState::scalingChanged, owner, show);
    show();
}

void addAgcLength(QToolBar& bar, DisplayState& display) {
    auto* length = new QDoubleSpinBox;
    length->setObjectName("agc-length");
    describe(length, DisplayTools::tr("AGC window"), DisplayTools::tr("The time over which AGC evens out amplitudes."));
    length->setDecimals(3);
    length->setRange(0.001, 99);
    length->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    length->setSuffix(" s");
    length->setKeyboardTracking(false);
    QAction* place = bar.addWidget(length);
    followDisplay(display, length, [&display, length, place] {
        const QSignalBlocker quiet(length);
        length->setValue(display.scaling().agcSeconds);
        place->setVisible(display.scaling().mode == Scaling::Mode::Agc);
    });
    QObject::connect(length, &QDoubleSpinBox::valueChanged, length,
                     [&display](double seconds) { display.setScaling({display.scaling().mode, seconds}); });
}

void addGain(QToolBar& bar, DisplayState& display) {
    constexpr double stepsPerDoubling = 8;
    const auto positionOf = [](double gain) {
        return static_cast<int>(std::lround(stepsPerDoubling * std::log2(gain)));
    };
    QLabel* label = plainLabel({});
    label->setIndent(8);
    label->setMinimumWidth(label->fontMetrics().horizontalAdvance(DisplayTools::tr("Gain ×%1").arg("0.00")) + 12);
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("gain");
    describe(slider, DisplayTools::tr("Gain"),
             DisplayTools::tr("The gain of all sections. Ctrl+wheel on one also sets it."));
    slider->setRange(positionOf(DisplayState::leastGain), positionOf(DisplayState::mostGain));
    slider->setFixedWidth(100);
    bar.addWidget(label);
    bar.addWidget(slider);
    followDisplay(display, slider, [&display, label, slider, positionOf] {
        const QSignalBlocker quiet(slider);
        slider->setValue(positionOf(display.style().gain));
        label->setText(DisplayTools::tr("Gain ×%1").arg(numberText(display.style().gain, 2)));
    });
    QObject::connect(slider, &QSlider::valueChanged, slider, [&display](int position) {
        SectionStyle style = display.style();
        style.gain = std::exp2(position / stepsPerDoubling);
        display.setStyle(style);
    });
}

}  // namespace

QToolBar* makeDisplayTools(Workbench& bench) {
    DisplayState& display = bench.display();
    auto* bar = new QToolBar;
    bar->layout()->setSpacing(4);
    for (const DisplayChoice& choice : displayChoices(display)) {
        auto* list = new QComboBox;
        list->setObjectName(choice.name);
        describe(list, choice.title, choice.help);
        list->addItems(choice.options);
        QObject::connect(list, &QComboBox::activated, list, choice.choose);
        followDisplay(display, list, [list, choice] { list->setCurrentIndex(choice.current()); });
        bar->addWidget(list);
        if (choice.needsComponents) {
            QObject::connect(&bench.record(), &RecordState::archiveChanged, list, [&bench, list] {
                list->setEnabled(bench.record().archive()->layout()->sections().size() > 1);
            });
        }
    }
    addAgcLength(*bar, display);
    addGain(*bar, display);
    bar->addSeparator();
    return bar;
}

void installDisplayMenus(Workbench& bench) {
    DisplayState& display = bench.display();
    for (const DisplayChoice& choice : displayChoices(display)) {
        QMenu* menu = bench.menu(Menu::View)->addMenu(choice.title);
        auto* group = new QActionGroup(menu);
        for (int index = 0; index < choice.options.size(); ++index) {
            QAction* action = menu->addAction(choice.options[index], menu, [choice, index] { choice.choose(index); });
            group->addAction(action)->setCheckable(true);
        }
        followDisplay(display, menu, [group, choice] { group->actions().at(choice.current())->setChecked(true); });
    }
    QAction* shared = bench.addCommand(
        {.menu = Menu::View,
         .name = "shared-scale",
         .text = DisplayTools::tr("One scale for all sections"),
         .help = DisplayTools::tr(
             "Draw results on the raw data's scale. On its own scale, a faint residual looks strong.")},
        [&display] { display.setSharesScale(!display.sharesScale()); });
    shared->setCheckable(true);
    followDisplay(display, shared, [&display, shared] { shared->setChecked(display.sharesScale()); });
    bench.menu(Menu::View)->addSeparator();
}

}  // namespace undertone
