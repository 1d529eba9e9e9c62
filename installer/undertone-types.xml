<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-undertone-project">
    <comment>Undertone project</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="undertone"/>
    <glob pattern="*.undertone"/>
  </mime-type>
  <mime-type type="application/vnd.fdsn.mseed">
    <comment>miniSEED waveforms</comment>
    <glob pattern="*.mseed"/>
    <glob pattern="*.miniseed"/>
    <glob pattern="*.mseed3"/>
  </mime-type>
  <mime-type type="application/x-segy">
    <comment>SEG-Y traces</comment>
    <glob pattern="*.sgy"/>
    <glob pattern="*.segy"/>
  </mime-type>
  <mime-type type="application/x-seg2">
    <comment>SEG-2 traces</comment>
    <glob pattern="*.seg2"/>
    <glob pattern="*.sg2"/>
  </mime-type>
  <mime-type type="application/x-sac">
    <comment>SAC waveform</comment>
    <glob pattern="*.sac"/>
  </mime-type>
</mime-info>
