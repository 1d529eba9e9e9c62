# Run at install time: makes man pages from the --help of `program` and of its subcommands, so that they cannot
# fall behind, and installs them into `folder`.
cmake_policy(VERSION 3.25)

function(install_man_page title)
  execute_process(COMMAND "${program}" ${ARGN} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" body "${help}")
  string(REPLACE "-" "\\-" body "${body}")
  string(REGEX REPLACE "\nUsage: ([^\n]*)\n" "\n.SH SYNOPSIS\n\\1\n.nf\n" body "${body}")
  string(REGEX REPLACE "\n\n([A-Z][a-z ]+):\n" "\n.SH \\1\n.nf\n" body "${body}")
  string(TOUPPER "${title}" heading)
  cmake_path(REPLACE_FILENAME program "../man/${title}.1" OUTPUT_VARIABLE page)
  file(WRITE "${page}" ".TH ${heading} 1 \"\" Undertone\n.SH NAME\n${title} \\- ${body}"
    ".SH See also\nThe manual, in share/doc/undertone.\n")
  file(INSTALL "${page}" DESTINATION "${CMAKE_INSTALL_PREFIX}/${folder}")
  set(help "${help}" PARENT_SCOPE)
endfunction()

cmake_path(GET program FILENAME name)
install_man_page(${name})
string(REGEX MATCH "\nSubcommands:\n.*" commands "${help}")
string(REGEX MATCHALL "\n  [a-z]+" commands "${commands}")
list(TRANSFORM commands STRIP)
foreach(command IN LISTS commands)
  install_man_page(${name}-${command} ${command})
endforeach()
