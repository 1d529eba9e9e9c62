#pragma once

// One function for each subcommand, in the file of its name. It declares the options and what to run.

#include "app/options/arguments.h"

namespace undertone {

void addInfoCommand(Arguments& program);
void addConvertCommand(Arguments& program);
void addDenoiseCommand(Arguments& program);
void addDetectCommand(Arguments& program);
void addPickCommand(Arguments& program);
void addAssociateCommand(Arguments& program);
void addLocateCommand(Arguments& program);
void addCalibrateCommand(Arguments& program);
void addCatalogCommand(Arguments& program);
void addMethodsCommand(Arguments& program);
void addSynthCommand(Arguments& program);
void addScoreCommand(Arguments& program);
void addTuneCommand(Arguments& program);
void addBatchCommand(Arguments& program);

}  // namespace undertone
