<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>BatchDialog</name>
    <message>
        <source>Apply to all</source>
        <translation>批量应用</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Start the batch as a job. The window stays free for other work.</source>
        <translation>将批处理作为任务启动。窗口仍可用于其他工作。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Run nothing.</source>
        <translation>不运行。</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>数据文件</translation>
    </message>
    <message>
        <source>They are read with the open record&apos;s import options, mutes and flips.</source>
        <translation>读取时沿用当前记录的导入选项、屏蔽和反转。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>文件…</translation>
    </message>
    <message>
        <source>Choose the recordings</source>
        <translation>选择数据文件</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>文件夹…</translation>
    </message>
    <message>
        <source>Choose a folder of recordings</source>
        <translation>选择数据文件夹</translation>
    </message>
    <message>
        <source>Seconds into the record, or an ISO 8601 time.</source>
        <translation>自记录起点的秒数，或 ISO 8601 时间。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>开头</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>结尾</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Take each file as a record of its own</source>
        <translation>将每个文件作为独立的记录</translation>
    </message>
    <message>
        <source>Otherwise the files are joined in time, as in the window.</source>
        <translation>否则像窗口中一样按时间拼接各文件。</translation>
    </message>
    <message>
        <source>Run the recipe</source>
        <translation>执行流程</translation>
    </message>
    <message>
        <source>Run the recipe: %1</source>
        <translation>执行流程：%1</translation>
    </message>
    <message>
        <source>Save the recovered data as</source>
        <translation>恢复数据保存为</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>The format of the recovered data.</source>
        <translation>恢复数据的格式。</translation>
    </message>
    <message>
        <source>With the settings of the Events menu.</source>
        <translation>使用“事件”菜单中的设置。</translation>
    </message>
    <message>
        <source>Detect events</source>
        <translation>检测事件</translation>
    </message>
    <message>
        <source>Pick P and S</source>
        <translation>拾取 P 和 S</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>This needs a velocity model, and a record with positions.</source>
        <translation>需要速度模型和带位置的记录。</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>速度模型</translation>
    </message>
    <message>
        <source>A table of depth_m, vp_m_s and vs_m_s.</source>
        <translation>含 depth_m、vp_m_s 和 vs_m_s 的表。</translation>
    </message>
    <message>
        <source>the project&apos;s velocity model</source>
        <translation>项目的速度模型</translation>
    </message>
    <message>
        <source>a velocity model</source>
        <translation>速度模型</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Choose a velocity model</source>
        <translation>选择速度模型</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>输出文件夹</translation>
    </message>
    <message>
        <source>Choose the output folder</source>
        <translation>选择输出文件夹</translation>
    </message>
    <message>
        <source>Discard an earlier batch there, and its project</source>
        <translation>丢弃其中先前的批处理及其项目</translation>
    </message>
    <message>
        <source>Choose the recordings.</source>
        <translation>请选择数据文件。</translation>
    </message>
    <message>
        <source>Choose to save the recovered data, or to detect events.</source>
        <translation>请选择保存恢复数据或检测事件。</translation>
    </message>
    <message>
        <source>Choose a velocity model to locate with.</source>
        <translation>请选择用于定位的速度模型。</translation>
    </message>
    <message>
        <source>Locating needs positions. Give them with File &gt; Load geometry first.</source>
        <translation>定位需要位置。请先通过“文件 &gt; 加载观测系统”指定。</translation>
    </message>
    <message>
        <source>Choose the output folder.</source>
        <translation>请选择输出文件夹。</translation>
    </message>
    <message>
        <source>The recipe runs before detection, and its result guides the picker.</source>
        <translation>流程在检测之前执行，其结果用于引导拾取器。</translation>
    </message>
    <message>
        <source>Write the denoised data of every part of the record.</source>
        <translation>写出记录各部分去噪后的数据。</translation>
    </message>
    <message>
        <source>For the tables, the project and the recovered data. It is created if it does not exist.</source>
        <translation>用于存放表格、项目和恢复数据。不存在时将创建。</translation>
    </message>
    <message>
        <source>Otherwise an earlier batch with the same settings resumes, and one with other settings is an error.</source>
        <translation>否则，设置相同的先前批处理将继续执行，设置不同的则报错。</translation>
    </message>
    <message>
        <source>If the batch is interrupted, run it again with the same choices to resume it.</source>
        <translation>若批处理中断，以相同的选项再次运行即可继续。</translation>
    </message>
</context>
<context>
    <name>BatchRunner</name>
    <message>
        <source>Apply to all…</source>
        <translation>批量应用…</translation>
    </message>
    <message>
        <source>Run the recipe, detection, picking and location over many files.</source>
        <translation>对大量文件执行流程、检测、拾取和定位。</translation>
    </message>
    <message>
        <source>Batch into %1</source>
        <translation>批处理到 %1</translation>
    </message>
    <message>
        <source>The batch in %1 is done.</source>
        <translation>%1 中的批处理已完成。</translation>
    </message>
    <message>
        <source>Events: %1   Picks: %2   Located: %3</source>
        <translation>事件：%1   拾取：%2   已定位：%3</translation>
    </message>
    <message>
        <source>Files or parts that failed: %1. report.txt lists them. The first: %2</source>
        <translation>失败的文件或部分：%1 个，详见 report.txt。第一个：%2</translation>
    </message>
    <message>
        <source>Apply to all</source>
        <translation>批量应用</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Open the project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Review the events that the batch found.</source>
        <translation>审核批处理找到的事件。</translation>
    </message>
    <message>
        <source>Keep the current record open.</source>
        <translation>保持当前记录打开。</translation>
    </message>
    <message>
        <source>%1 Load it in Events ▸ Velocity model and location, which asks for the units.</source>
        <translation>%1 请在“事件 ▸ 速度模型与定位”中加载，届时会询问单位。</translation>
    </message>
</context>
<context>
    <name>CatalogFiles</name>
    <message>
        <source>Import events or picks…</source>
        <translation>导入事件或拾取…</translation>
    </message>
    <message>
        <source>Add QuakeML, CSV tables, NonLinLoc observations or another project to this one</source>
        <translation>将 QuakeML、CSV 表、NonLinLoc 观测文件或其他项目加入此项目</translation>
    </message>
    <message>
        <source>Import events or picks</source>
        <translation>导入事件或拾取</translation>
    </message>
    <message>
        <source>Events and picks (*.xml *.qml *.quakeml *.csv *.obs *.undertone);;All files (*)</source>
        <translation>事件和拾取 (*.xml *.qml *.quakeml *.csv *.obs *.undertone);;所有文件 (*)</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV 表 (*.csv)</translation>
    </message>
    <message>
        <source>Catalogue as QuakeML…</source>
        <translation>目录导出为 QuakeML…</translation>
    </message>
    <message>
        <source>QuakeML (*.xml)</source>
        <translation>QuakeML (*.xml)</translation>
    </message>
    <message>
        <source>Locations as CSV…</source>
        <translation>定位结果导出为 CSV…</translation>
    </message>
    <message>
        <source>Detections as CSV…</source>
        <translation>检测结果导出为 CSV…</translation>
    </message>
    <message>
        <source>Picks as CSV…</source>
        <translation>拾取导出为 CSV…</translation>
    </message>
    <message>
        <source>Residuals as CSV…</source>
        <translation>残差导出为 CSV…</translation>
    </message>
    <message>
        <source>Picks for NonLinLoc…</source>
        <translation>拾取导出供 NonLinLoc 使用…</translation>
    </message>
    <message>
        <source>NonLinLoc observations (*.obs)</source>
        <translation>NonLinLoc 观测文件 (*.obs)</translation>
    </message>
    <message>
        <source>Write the events that the table lists, in its order</source>
        <translation>按表中顺序写出所列事件</translation>
    </message>
    <message>
        <source>The table lists no events to export.</source>
        <translation>表中没有可导出的事件。</translation>
    </message>
    <message>
        <source>Importing events</source>
        <translation>正在导入事件</translation>
    </message>
    <message>
        <source>Import events</source>
        <translation>导入事件</translation>
    </message>
    <message>
        <source>Events imported: %1.</source>
        <translation>已导入事件：%1 个。</translation>
    </message>
    <message>
        <source>Exporting events</source>
        <translation>正在导出事件</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Associate picks…</source>
        <translation>关联拾取…</translation>
    </message>
    <message>
        <source>Group a table of picks that have no events, such as a neural picker&apos;s, and locate the events</source>
        <translation>将尚无所属事件的拾取表（如神经网络拾取器的结果）归并为事件并定位</translation>
    </message>
    <message>
        <source>Associate picks</source>
        <translation>关联拾取</translation>
    </message>
    <message>
        <source>CSV tables (*.csv);;All files (*)</source>
        <translation>CSV 表格 (*.csv);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Associating picks</source>
        <translation>正在关联拾取</translation>
    </message>
</context>
<context>
    <name>ChannelPanel</name>
    <message>
        <source>Checking the channels</source>
        <translation>正在检查通道</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>&amp;Mute channel</source>
        <translation>屏蔽通道(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Flip channel&apos;s polarity</source>
        <translation>反转通道极性(&amp;F)</translation>
    </message>
    <message>
        <source>Reverse the sign of the selected channels.</source>
        <translation>将所选通道反号。</translation>
    </message>
    <message>
        <source>Mute all faulty channels</source>
        <translation>屏蔽所有故障通道</translation>
    </message>
    <message>
        <source>Mute every channel that is dead, clipped, spiky or noisy.</source>
        <translation>屏蔽所有死道、限幅道、尖峰道和强噪声道。</translation>
    </message>
    <message>
        <source>Restore all channels</source>
        <translation>恢复所有通道</translation>
    </message>
    <message>
        <source>Unmute channels</source>
        <translation>取消屏蔽通道</translation>
    </message>
    <message>
        <source>Mute channels</source>
        <translation>屏蔽通道</translation>
    </message>
    <message>
        <source>Flip channels</source>
        <translation>反转通道</translation>
    </message>
    <message>
        <source>Channels muted: %1</source>
        <translation>已屏蔽通道：%1</translation>
    </message>
    <message>
        <source>Mute or unmute the selected channels.</source>
        <translation>屏蔽或恢复所选通道。</translation>
    </message>
    <message>
        <source>Clear every mute and polarity flip.</source>
        <translation>清除所有屏蔽和极性反转。</translation>
    </message>
</context>
<context>
    <name>CompareWorkspace</name>
    <message>
        <source>Comparing</source>
        <translation>正在对比</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>要对比的方法</translation>
    </message>
    <message>
        <source>Tick the methods to compare. Double-click one to make it the recipe.</source>
        <translation>勾选要对比的方法。双击可将其设为处理流程。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Run time (ms)</source>
        <translation>耗时 (ms)</translation>
    </message>
    <message>
        <source>True SNR (dB)</source>
        <translation>真实信噪比 (dB)</translation>
    </message>
    <message>
        <source>Window SNR (dB)</source>
        <translation>时窗信噪比 (dB)</translation>
    </message>
    <message>
        <source>Energy removed (%)</source>
        <translation>去除能量 (%)</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>泄漏</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Against the known signal of this generated record.</source>
        <translation>以此合成记录的已知信号为基准。</translation>
    </message>
    <message>
        <source>Current recipe</source>
        <translation>当前流程</translation>
    </message>
    <message>
        <source>Show removed</source>
        <translation>显示去除部分</translation>
    </message>
    <message>
        <source>Use this method</source>
        <translation>使用此方法</translation>
    </message>
    <message>
        <source>Make the method selected in the table the recipe.</source>
        <translation>将表中所选方法设为处理流程。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Open a record from the File menu, or drop one here.</source>
        <translation>从“文件”菜单打开记录，或将其拖放到此处。</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1：去除部分</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>使用%1</translation>
    </message>
    <message>
        <source>Power in the strongest tenth of the data over power in the noise window, as the median over the channels.</source>
        <translation>数据中最强的十分之一与噪声窗的功率比，取各通道中位数。</translation>
    </message>
    <message>
        <source>The correlation of Recovered with Removed. It rises when the method removes signal.</source>
        <translation>恢复数据与去除部分的相关系数。信号被去除时该值升高。</translation>
    </message>
    <message>
        <source>Show what each method removed instead of what it recovered.</source>
        <translation>显示各方法去除的部分，而非恢复的部分。</translation>
    </message>
</context>
<context>
    <name>CorrectionDialog</name>
    <message>
        <source>Fit station corrections</source>
        <translation>拟合台站校正</translation>
    </message>
    <message>
        <source>Use these corrections</source>
        <translation>使用这些校正</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>The receiver&apos;s name</source>
        <translation>检波器的名称</translation>
    </message>
    <message>
        <source>P (ms)</source>
        <translation>P (ms)</translation>
    </message>
    <message>
        <source>Added to the model&apos;s travel time</source>
        <translation>加到模型的走时上</translation>
    </message>
    <message>
        <source>S (ms)</source>
        <translation>S (ms)</translation>
    </message>
    <message>
        <source>Station corrections</source>
        <translation>台站校正</translation>
    </message>
    <message>
        <source>Positive where the waves come later than the model predicts</source>
        <translation>波至晚于模型预测时为正</translation>
    </message>
    <message>
        <source>Each station&apos;s typical residual becomes its correction, and the events are located again until the corrections settle. Rejected events do not count.</source>
        <translation>以各台站的典型残差作为其校正量，并反复重新定位事件，直至校正量稳定。已拒绝的事件不计入。</translation>
    </message>
    <message>
        <source>Events used: %1.</source>
        <translation>所用事件数：%1。</translation>
    </message>
</context>
<context>
    <name>Demos</name>
    <message>
        <source>Generating the demo</source>
        <translation>正在生成演示数据</translation>
    </message>
    <message>
        <source>An event in a well</source>
        <translation>井中观测的事件</translation>
    </message>
    <message>
        <source>Twenty 3-C receivers, with more noise than signal</source>
        <translation>二十个三分量检波器，噪声强于信号</translation>
    </message>
    <message>
        <source>An event under a surface array</source>
        <translation>地面台阵下方的事件</translation>
    </message>
    <message>
        <source>A grid of 64 geophones, 1,700 m above the source</source>
        <translation>64 个检波器组成的网格，位于震源上方 1700 m</translation>
    </message>
</context>
<context>
    <name>DenoiseWorkspace</name>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Keep this result, to compare later ones with.</source>
        <translation>保留此结果，以便与之后的结果对比。</translation>
    </message>
    <message>
        <source>Pinned. Change the recipe, and press F to flip between the two.</source>
        <translation>已固定。修改流程后按 F 可在两者间切换。</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>Flip between the pinned result and the current one.</source>
        <translation>在固定结果与当前结果之间切换。</translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation>去噪</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Draft of the visible part</source>
        <translation>可见部分的草稿</translation>
    </message>
    <message>
        <source>Out of date: computing…</source>
        <translation>已过期：正在计算…</translation>
    </message>
    <message>
        <source>Open a record from the File menu, or drop one here.</source>
        <translation>从“文件”菜单打开记录，或将其拖放到此处。</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>after step %1</source>
        <translation>第 %1 步之后</translation>
    </message>
    <message>
        <source>own scale</source>
        <translation>独立比例</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>去除</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>▲ interpolated</source>
        <translation>▲ 已插值</translation>
    </message>
</context>
<context>
    <name>DisplayTools</name>
    <message>
        <source>Components</source>
        <translation>分量</translation>
    </message>
    <message>
        <source>Show one component, or all three: in blocks, receiver by receiver, or over one another.</source>
        <translation>显示一个分量或全部三个分量：分块、按检波器或叠加显示。</translation>
    </message>
    <message>
        <source>E | N | Z</source>
        <translation>E | N | Z</translation>
    </message>
    <message>
        <source>By receiver</source>
        <translation>按检波器</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>E only</source>
        <translation>仅 E</translation>
    </message>
    <message>
        <source>N only</source>
        <translation>仅 N</translation>
    </message>
    <message>
        <source>Z only</source>
        <translation>仅 Z</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>绘制方式</translation>
    </message>
    <message>
        <source>Auto drawing</source>
        <translation>自动绘制</translation>
    </message>
    <message>
        <source>Wiggle</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Variable area</source>
        <translation>变面积</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>彩色</translation>
    </message>
    <message>
        <source>Time axis</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Which way time runs.</source>
        <translation>时间轴的方向。</translation>
    </message>
    <message>
        <source>Time across</source>
        <translation>时间向右</translation>
    </message>
    <message>
        <source>Time down</source>
        <translation>时间向下</translation>
    </message>
    <message>
        <source>Normalisation</source>
        <translation>归一化</translation>
    </message>
    <message>
        <source>One scale for all traces, one for each, or automatic gain control. For display only.</source>
        <translation>所有道统一比例、逐道比例或自动增益控制。仅影响显示。</translation>
    </message>
    <message>
        <source>Global scale</source>
        <translation>全局比例</translation>
    </message>
    <message>
        <source>Per trace</source>
        <translation>逐道</translation>
    </message>
    <message>
        <source>AGC</source>
        <translation>AGC</translation>
    </message>
    <message>
        <source>AGC window</source>
        <translation>AGC 时窗</translation>
    </message>
    <message>
        <source>The time over which AGC evens out amplitudes.</source>
        <translation>AGC 均衡振幅所用的时长。</translation>
    </message>
    <message>
        <source>Gain ×%1</source>
        <translation>增益 ×%1</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>The gain of all sections. Ctrl+wheel on one also sets it.</source>
        <translation>所有剖面的增益。也可在剖面上用 Ctrl+滚轮调节。</translation>
    </message>
    <message>
        <source>One scale for all sections</source>
        <translation>所有剖面使用同一比例</translation>
    </message>
    <message>
        <source>Draw results on the raw data&apos;s scale. On its own scale, a faint residual looks strong.</source>
        <translation>按原始数据的比例绘制结果。若使用独立比例，微弱的残差也会显得很强。</translation>
    </message>
    <message>
        <source>How traces are drawn. Auto uses variable area for few traces, and colour for many.</source>
        <translation>地震道的绘制方式。自动模式下，道数少时用变面积，道数多时用彩色。</translation>
    </message>
</context>
<context>
    <name>Documents</name>
    <message>
        <source>The %1 could not be made. Try a smaller size.</source>
        <translation>无法生成 %1。请尝试较小的尺寸。</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>检波器</translation>
    </message>
    <message>
        <source>Dominant frequency</source>
        <translation>主频</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency, which sets the method&apos;s time scales. Automatic: measured on the record.</source>
        <translation>事件的主频，决定该方法的时间尺度。自动：从记录中测得。</translation>
    </message>
    <message>
        <source>SNR per channel</source>
        <translation>各通道信噪比</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>信噪比</translation>
    </message>
    <message>
        <source>Before this step</source>
        <translation>此步骤之前</translation>
    </message>
    <message>
        <source>After this step</source>
        <translation>此步骤之后</translation>
    </message>
    <message>
        <source>Arrivals followed</source>
        <translation>追踪的波至</translation>
    </message>
    <message>
        <source>The moveouts along which receivers were combined. They follow energy, and are not picks.</source>
        <translation>组合各检波器时所沿的时差曲线。它们追踪能量，并非拾取结果。</translation>
    </message>
    <message>
        <source>Each receiver alone</source>
        <translation>单个检波器</translation>
    </message>
    <message>
        <source>Power of neighbours</source>
        <translation>相邻道功率</translation>
    </message>
    <message>
        <source>Local plane waves</source>
        <translation>局部平面波</translation>
    </message>
    <message>
        <source>Array plane waves</source>
        <translation>台阵平面波</translation>
    </message>
    <message>
        <source>Smooth amplitudes</source>
        <translation>平滑振幅</translation>
    </message>
    <message>
        <source>Common particle motion</source>
        <translation>共同质点运动</translation>
    </message>
    <message>
        <source>Strongest patterns</source>
        <translation>最强模式</translation>
    </message>
    <message>
        <source>Mix of filters</source>
        <translation>滤波器组合</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>滤波器</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Spikes</source>
        <translation>尖峰</translation>
    </message>
    <message>
        <source>Common mode</source>
        <translation>共模</translation>
    </message>
    <message>
        <source>Ringing</source>
        <translation>振铃</translation>
    </message>
    <message>
        <source>Coherent noise</source>
        <translation>相干噪声</translation>
    </message>
    <message>
        <source>Removed first</source>
        <translation>预先去除</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>振幅</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Follows the arrivals and mixes the filters that suit the record. It needs no tuning.</source>
        <translation>追踪波至并组合适合该记录的滤波器，无需调参。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Sets the window lengths. Automatic: where the record&apos;s transient energy lies.</source>
        <translation>决定时窗长度。自动：记录中瞬态能量所在的频率。</translation>
    </message>
    <message>
        <source>Remove interference</source>
        <translation>去除干扰</translation>
    </message>
    <message>
        <source>First remove spikes, ringing, common-mode and coherent noise, where they are found.</source>
        <translation>若发现尖峰、振铃、共模和相干噪声，则先将其去除。</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>带通</translation>
    </message>
    <message>
        <source>Zero-phase Butterworth band-pass.</source>
        <translation>零相位巴特沃斯带通滤波。</translation>
    </message>
    <message>
        <source>Low corner</source>
        <translation>低截止频率</translation>
    </message>
    <message>
        <source>Frequencies below this are removed. Automatic: a quarter of the dominant frequency.</source>
        <translation>去除低于此值的频率。自动：主频的四分之一。</translation>
    </message>
    <message>
        <source>High corner</source>
        <translation>高截止频率</translation>
    </message>
    <message>
        <source>Frequencies above this are removed; at Nyquist, none are. Automatic: 2.5 times the dominant frequency.</source>
        <translation>去除高于此值的频率；设为奈奎斯特频率时不去除。自动：主频的 2.5 倍。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>阶数</translation>
    </message>
    <message>
        <source>Higher orders cut more steeply and ring for longer.</source>
        <translation>阶数越高，截止越陡，振铃越长。</translation>
    </message>
    <message>
        <source>Causal</source>
        <translation>因果</translation>
    </message>
    <message>
        <source>Filter forwards only. Arrivals are delayed, but nothing comes before an onset.</source>
        <translation>仅正向滤波。波至会延迟，但初至之前不会出现信号。</translation>
    </message>
    <message>
        <source>Common-mode coupling</source>
        <translation>共模耦合</translation>
    </message>
    <message>
        <source>How much of the common trace was subtracted from each channel.</source>
        <translation>从各通道减去的公共道的比例。</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均方式</translation>
    </message>
    <message>
        <source>Fit each channel</source>
        <translation>逐通道拟合</translation>
    </message>
    <message>
        <source>Scales the common trace to each channel by least squares.</source>
        <translation>用最小二乘法将公共道匹配到各通道。</translation>
    </message>
    <message>
        <source>median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Replaced sample</source>
        <translation>被替换的样点</translation>
    </message>
    <message>
        <source>Where samples were replaced. They should not line up with an arrival.</source>
        <translation>样点被替换的位置。它们不应沿波至排列。</translation>
    </message>
    <message>
        <source>Despike</source>
        <translation>去尖峰</translation>
    </message>
    <message>
        <source>Replaces isolated spikes, and leaves every other sample as it is.</source>
        <translation>替换孤立的尖峰，其余样点保持不变。</translation>
    </message>
    <message>
        <source>Longest spike</source>
        <translation>最长尖峰</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Detrend</source>
        <translation>去趋势</translation>
    </message>
    <message>
        <source>Removes each trace&apos;s offset and slow drift.</source>
        <translation>去除各道的直流偏移和缓慢漂移。</translation>
    </message>
    <message>
        <source>Degree</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>f-k spectrum</source>
        <translation>f-k 谱</translation>
    </message>
    <message>
        <source>Wavenumber</source>
        <translation>波数</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Slowest velocity</source>
        <translation>最低速度</translation>
    </message>
    <message>
        <source>Fastest velocity</source>
        <translation>最高速度</translation>
    </message>
    <message>
        <source>f-k filter</source>
        <translation>f-k 滤波</translation>
    </message>
    <message>
        <source>Passes a range of apparent velocities along an evenly spaced array, to reject slow waves.</source>
        <translation>沿等间距台阵通过一定范围的视速度，以压制慢波。</translation>
    </message>
    <message>
        <source>Slower waves are removed. Tube waves travel at about 1,450 m/s.</source>
        <translation>去除更慢的波。管波速度约为 1450 m/s。</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>过渡带</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>both</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>forward</source>
        <translation>正向</translation>
    </message>
    <message>
        <source>backward</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中值滤波</translation>
    </message>
    <message>
        <source>A moving median along time, and optionally across receivers.</source>
        <translation>沿时间的滑动中值，也可跨检波器进行。</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>时窗</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>相邻数</translation>
    </message>
    <message>
        <source>Receivers on each side for a median across the array, which suits dense arrays with erratic channels.</source>
        <translation>跨台阵取中值时每侧的检波器数，适用于含异常通道的密集台阵。</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>陷波</translation>
    </message>
    <message>
        <source>Removes mains hum or another steady line, with its harmonics.</source>
        <translation>去除工频干扰或其他稳定谱线及其谐波。</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>谐波数</translation>
    </message>
    <message>
        <source>How many multiples of the frequency to remove, itself included.</source>
        <translation>要去除的倍频个数，包括基频。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>f-x rank reduction</source>
        <translation>f-x 降秩</translation>
    </message>
    <message>
        <source>Singular spectrum analysis: keeps a few plane waves in each patch of an evenly spaced array.</source>
        <translation>奇异谱分析：在等间距台阵的每个子块中保留少数平面波。</translation>
    </message>
    <message>
        <source>Receivers</source>
        <translation>检波器</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>秩</translation>
    </message>
    <message>
        <source>Damping exponent</source>
        <translation>阻尼指数</translation>
    </message>
    <message>
        <source>Shrinks waves that barely exceed the noise, more so at lower values. 0 switches it off.</source>
        <translation>压缩略高于噪声的波，值越小压缩越强。0 表示关闭。</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>特征值</translation>
    </message>
    <message>
        <source>Condition cut</source>
        <translation>条件截断</translation>
    </message>
    <message>
        <source>All frequencies</source>
        <translation>所有频率</translation>
    </message>
    <message>
        <source>Multichannel Wiener</source>
        <translation>多道维纳</translation>
    </message>
    <message>
        <source>Subtracts noise that other receivers predict, such as tube waves and pumps.</source>
        <translation>减去可由其他检波器预测的噪声，如管波和泵噪声。</translation>
    </message>
    <message>
        <source>Group size</source>
        <translation>组大小</translation>
    </message>
    <message>
        <source>Protection passes</source>
        <translation>保护遍数</translation>
    </message>
    <message>
        <source>Morphology</source>
        <translation>形态学</translation>
    </message>
    <message>
        <source>First scale</source>
        <translation>起始尺度</translation>
    </message>
    <message>
        <source>Last scale</source>
        <translation>终止尺度</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <translation>重构</translation>
    </message>
    <message>
        <source>Weight smoothing</source>
        <translation>权重平滑</translation>
    </message>
    <message>
        <source>The radius over which the weights and the gates are smoothed.</source>
        <translation>权重和门控的平滑半径。</translation>
    </message>
    <message>
        <source>Gate threshold</source>
        <translation>门控阈值</translation>
    </message>
    <message>
        <source>The joint fit&apos;s gate opens where the local energy exceeds this many times that of the noise. 0 leaves it open.</source>
        <translation>局部能量超过噪声能量的此倍数时，联合拟合的门控打开。0 表示始终打开。</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>结构元素</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>增长方式</translation>
    </message>
    <message>
        <source>First radius</source>
        <translation>起始半径</translation>
    </message>
    <message>
        <source>First height</source>
        <translation>起始高度</translation>
    </message>
    <message>
        <source>Model smoothing</source>
        <translation>模型平滑</translation>
    </message>
    <message>
        <source>Rounds off the steps that the elements leave, before the joint fit.</source>
        <translation>在联合拟合之前，平滑结构元素留下的台阶。</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Conjugate-gradient steps of the shaping reconstruction.</source>
        <translation>整形重构的共轭梯度步数。</translation>
    </message>
    <message>
        <source>Weight 1</source>
        <translation>权重 1</translation>
    </message>
    <message>
        <source>Weight 2</source>
        <translation>权重 2</translation>
    </message>
    <message>
        <source>Weight 3</source>
        <translation>权重 3</translation>
    </message>
    <message>
        <source>Weight 4</source>
        <translation>权重 4</translation>
    </message>
    <message>
        <source>Weight 5</source>
        <translation>权重 5</translation>
    </message>
    <message>
        <source>Weight 6</source>
        <translation>权重 6</translation>
    </message>
    <message>
        <source>Weight 7</source>
        <translation>权重 7</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>联合</translation>
    </message>
    <message>
        <source>shaping</source>
        <translation>整形</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>varimax</source>
        <translation>方差最大</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>扁平</translation>
    </message>
    <message>
        <source>triangle</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>semicircle</source>
        <translation>半圆</translation>
    </message>
    <message>
        <source>doubling</source>
        <translation>倍增</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>尺度</translation>
    </message>
    <message>
        <source>The selected trace&apos;s scales on one gain, finest first. Unused ones are faint. A weight of 1 stands half a row high.</source>
        <translation>所选道的各尺度，增益相同，由细到粗。未使用的以浅色显示。权重 1 对应半行高度。</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>尺度</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>S-transform</source>
        <translation>S 变换</translation>
    </message>
    <message>
        <source>The selected trace in time and frequency, before and after this step.</source>
        <translation>所选道在此步骤前后的时频表示。</translation>
    </message>
    <message>
        <source>Amplitude / peak</source>
        <translation>振幅 / 峰值</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>检测</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>支撑</translation>
    </message>
    <message>
        <source>Parabolic Radon</source>
        <translation>抛物 Radon</translation>
    </message>
    <message>
        <source>Keeps arrivals that line up along parabolas across a string or line. It drops the coda.</source>
        <translation>保留沿井中检波器串或测线呈抛物线排列的波至。会丢失尾波。</translation>
    </message>
    <message>
        <source>The slowest apparent velocity along the array, which sets the largest moveout. It needs geometry.</source>
        <translation>沿台阵的最低视速度，决定最大时差。需要观测系统。</translation>
    </message>
    <message>
        <source>Parabolas with less delay across the array are left out. Raise it to reject noise that reaches all receivers at once.</source>
        <translation>舍去跨台阵时差小于此值的抛物线。调高可压制同时到达所有检波器的噪声。</translation>
    </message>
    <message>
        <source>Largest moveout</source>
        <translation>最大时差</translation>
    </message>
    <message>
        <source>First apex</source>
        <translation>起始顶点</translation>
    </message>
    <message>
        <source>Last apex</source>
        <translation>终止顶点</translation>
    </message>
    <message>
        <source>Detection threshold</source>
        <translation>检测阈值</translation>
    </message>
    <message>
        <source>Support threshold</source>
        <translation>支撑阈值</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>阻尼</translation>
    </message>
    <message>
        <source>Higher values leave less noise, and shrink weak arrivals more.</source>
        <translation>值越大，残留噪声越少，弱波至被压缩得也越多。</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>遍数</translation>
    </message>
    <message>
        <source>Each pass concentrates the model on fewer parabolas. The published form makes one.</source>
        <translation>每一遍使模型集中到更少的抛物线上。原文只做一遍。</translation>
    </message>
    <message>
        <source>Conjugate-gradient steps in each pass.</source>
        <translation>每一遍的共轭梯度步数。</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>统计量</translation>
    </message>
    <message>
        <source>α1</source>
        <translation>α1</translation>
    </message>
    <message>
        <source>α2</source>
        <translation>α2</translation>
    </message>
    <message>
        <source>robust</source>
        <translation>稳健</translation>
    </message>
    <message>
        <source>published</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Moveout</source>
        <translation>时差</translation>
    </message>
    <message>
        <source>The inverted coefficients of one component, in a panel for each apex.</source>
        <translation>一个分量的反演系数，每个顶点一幅图。</translation>
    </message>
    <message>
        <source>Amplitude, relative to the data&apos;s peak</source>
        <translation>振幅（相对于数据峰值）</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛</translation>
    </message>
    <message>
        <source>Misfit plus damping, through all passes. It jumps where a pass sets new weights.</source>
        <translation>各遍中的残差与阻尼项之和。每一遍更新权重时会出现跳变。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步</translation>
    </message>
    <message>
        <source>Cost, relative to the data&apos;s energy</source>
        <translation>目标函数（相对于数据能量）</translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation>包络</translation>
    </message>
    <message>
        <source>Normalised envelope</source>
        <translation>归一化包络</translation>
    </message>
    <message>
        <source>Best parabola</source>
        <translation>最佳抛物线</translation>
    </message>
    <message>
        <source>Detection statistic</source>
        <translation>检测统计量</translation>
    </message>
    <message>
        <source>An event is declared where this reaches the detection threshold.</source>
        <translation>达到检测阈值时判定为事件。</translation>
    </message>
    <message>
        <source>Envelope stack</source>
        <translation>包络叠加</translation>
    </message>
    <message>
        <source>The envelopes stacked along each parabola. Each panel has its apex this many apertures from the array&apos;s centre.</source>
        <translation>沿各抛物线叠加的包络。每幅图标出其顶点距台阵中心的孔径倍数。</translation>
    </message>
    <message>
        <source>The part of each panel above the support threshold, which the inversion may use.</source>
        <translation>各图中高于支撑阈值、可供反演使用的部分。</translation>
    </message>
    <message>
        <source>Spectral Wiener</source>
        <translation>谱维纳</translation>
    </message>
    <message>
        <source>Wiener filter on short-time spectra. Fast, and needs no array.</source>
        <translation>基于短时谱的维纳滤波。速度快，且无需台阵。</translation>
    </message>
    <message>
        <source>How many times the noise power a signal must reach. Higher removes more noise and more weak signal.</source>
        <translation>信号须达到噪声功率的倍数。值越高，去除的噪声和弱信号越多。</translation>
    </message>
    <message>
        <source>Adjacent traces</source>
        <translation>相邻道数</translation>
    </message>
    <message>
        <source>Receivers on each side whose signal-to-noise ratio is averaged in. It helps where the moveout is gentle.</source>
        <translation>每侧参与信噪比平均的检波器数。时差平缓时有帮助。</translation>
    </message>
    <message>
        <source>Stack components</source>
        <translation>叠加分量</translation>
    </message>
    <message>
        <source>Average the signal-to-noise ratio over a receiver&apos;s components.</source>
        <translation>在检波器的各分量之间平均信噪比。</translation>
    </message>
    <message>
        <source>Track the noise</source>
        <translation>跟踪噪声</translation>
    </message>
    <message>
        <source>Follow slow changes of the noise through quiet time.</source>
        <translation>在平静时段跟踪噪声的缓慢变化。</translation>
    </message>
    <message>
        <source>Tracker threshold</source>
        <translation>跟踪器阈值</translation>
    </message>
    <message>
        <source>Singular values</source>
        <translation>奇异值</translation>
    </message>
    <message>
        <source>One faint line per wavenumber slice of the loudest block. What lies above the threshold is kept.</source>
        <translation>最强数据块的每个波数切片对应一条浅色线。高于阈值的部分被保留。</translation>
    </message>
    <message>
        <source>Singular value / noise edge</source>
        <translation>奇异值 / 噪声边界</translation>
    </message>
    <message>
        <source>Rate of change</source>
        <translation>变化率</translation>
    </message>
    <message>
        <source>Step / noise edge</source>
        <translation>差值 / 噪声边界</translation>
    </message>
    <message>
        <source>Rank-1 HOSVD</source>
        <translation>秩 1 HOSVD</translation>
    </message>
    <message>
        <source>The strongest pattern in time and frequency that the loudest block&apos;s traces share, stacked over them.</source>
        <translation>最强数据块各道共有的最强时频模式，沿各道叠加。</translation>
    </message>
    <message>
        <source>Amplitude / noise</source>
        <translation>振幅 / 噪声</translation>
    </message>
    <message>
        <source>Tensor (t-SVD)</source>
        <translation>张量 (t-SVD)</translation>
    </message>
    <message>
        <source>Keeps what is coherent across a dense line or string, by the singular values of its time-frequency tensor.</source>
        <translation>依据时频张量的奇异值，保留沿密集测线或检波器串相干的成分。</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Threshold rule</source>
        <translation>阈值规则</translation>
    </message>
    <message>
        <source>Shrinkage</source>
        <translation>收缩方式</translation>
    </message>
    <message>
        <source>Wiener passes</source>
        <translation>维纳遍数</translation>
    </message>
    <message>
        <source>Flatten moveout</source>
        <translation>拉平时差</translation>
    </message>
    <message>
        <source>Aligns the traces on the strongest arrival first, which helps steep events.</source>
        <translation>先按最强波至对齐各道，对陡倾同相轴有帮助。</translation>
    </message>
    <message>
        <source>Whitening</source>
        <translation>白化</translation>
    </message>
    <message>
        <source>AR order</source>
        <translation>AR 阶数</translation>
    </message>
    <message>
        <source>The length of the autoregressive filter, in samples.</source>
        <translation>自回归滤波器的长度，以样点计。</translation>
    </message>
    <message>
        <source>Block length</source>
        <translation>块长度</translation>
    </message>
    <message>
        <source>Block width</source>
        <translation>块宽度</translation>
    </message>
    <message>
        <source>Arrays with more receivers are cut into overlapping blocks of this many.</source>
        <translation>检波器更多的台阵会被切分为此大小的重叠块。</translation>
    </message>
    <message>
        <source>noise-edge</source>
        <translation>噪声边界</translation>
    </message>
    <message>
        <source>rate-of-change</source>
        <translation>变化率</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>最优</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>软阈值</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>硬阈值</translation>
    </message>
    <message>
        <source>noise-model</source>
        <translation>噪声模型</translation>
    </message>
    <message>
        <source>ar</source>
        <translation>自回归</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>How much each pass changed the record. Drag the line to stop once the change is below it.</source>
        <translation>每一遍对记录的改变量。拖动横线，使改变量低于它时停止。</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>迭代</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>改变量</translation>
    </message>
    <message>
        <source>Stop below</source>
        <translation>停止阈值</translation>
    </message>
    <message>
        <source>Block Wiener</source>
        <translation>分块维纳</translation>
    </message>
    <message>
        <source>Iterative Wiener filter on blocks of samples, after Iqbal and Liu.</source>
        <translation>对样点块进行迭代维纳滤波，依据 Iqbal 和 Liu 的方法。</translation>
    </message>
    <message>
        <source>Filter design window</source>
        <translation>滤波器设计窗</translation>
    </message>
    <message>
        <source>Length of the blocks that are filtered, kept between 8 and 512 samples. Automatic: about two dominant periods.</source>
        <translation>被滤波数据块的长度，限于 8 至 512 个样点。自动：约两个主周期。</translation>
    </message>
    <message>
        <source>Correlation window</source>
        <translation>相关窗</translation>
    </message>
    <message>
        <source>The time about each block from which its correlations are estimated. Longer is steadier, but lets noise through beside an arrival.</source>
        <translation>估计各块相关函数所用的时段。越长越稳定，但会在波至附近漏过噪声。</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>重叠</translation>
    </message>
    <message>
        <source>How much one correlation window shares with the next. Automatic: it slides with every block.</source>
        <translation>相邻相关窗的重叠比例。自动：随每个数据块滑动。</translation>
    </message>
    <message>
        <source>How many times the output is fed back, at most.</source>
        <translation>输出被反馈的最多次数。</translation>
    </message>
    <message>
        <source>Stop once a pass changes the record by less than this. At 0, every iteration runs.</source>
        <translation>某一遍对记录的改变小于此值时停止。为 0 时执行全部迭代。</translation>
    </message>
    <message>
        <source>Regularisation</source>
        <translation>正则化</translation>
    </message>
    <message>
        <source>White noise added to the inverted matrix, as a multiple of the noise power. It damps weak signal and noise alike.</source>
        <translation>加到待求逆矩阵上的白噪声，以噪声功率的倍数计。它同样压制弱信号和噪声。</translation>
    </message>
    <message>
        <source>Receivers on each side whose correlations are stacked in. At 0, each trace has its own.</source>
        <translation>每侧参与相关函数叠加的检波器数。为 0 时各道独立计算。</translation>
    </message>
    <message>
        <source>Stack the correlations of a receiver&apos;s components.</source>
        <translation>叠加检波器各分量的相关函数。</translation>
    </message>
    <message>
        <source>Power smoothing</source>
        <translation>功率平滑</translation>
    </message>
    <message>
        <source>Minimum smoothing</source>
        <translation>最小值平滑</translation>
    </message>
    <message>
        <source>How slowly the tracker&apos;s running minimum rises.</source>
        <translation>跟踪器滑动最小值上升的缓慢程度。</translation>
    </message>
    <message>
        <source>Presence smoothing</source>
        <translation>存在概率平滑</translation>
    </message>
    <message>
        <source>Noise smoothing</source>
        <translation>噪声平滑</translation>
    </message>
    <message>
        <source>Low-band threshold</source>
        <translation>低频段阈值</translation>
    </message>
    <message>
        <source>High-band threshold</source>
        <translation>高频段阈值</translation>
    </message>
    <message>
        <source>Band split</source>
        <translation>分界频率</translation>
    </message>
    <message>
        <source>Where the tracker&apos;s low band ends. Automatic: a tenth of the sampling rate.</source>
        <translation>跟踪器低频段的上限。自动：采样率的十分之一。</translation>
    </message>
    <message>
        <source>Filter gain</source>
        <translation>滤波器增益</translation>
    </message>
    <message>
        <source>How much of the selected trace the filter lets through at each time and frequency.</source>
        <translation>滤波器在各时间和频率上对所选道的通过比例。</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Energy removed</source>
        <translation>去除的能量</translation>
    </message>
    <message>
        <source>Resets by time</source>
        <translation>按时间的重置</translation>
    </message>
    <message>
        <source>When each channel was reset. Spikes show as dots.</source>
        <translation>各通道被重置的时刻。尖峰显示为点。</translation>
    </message>
    <message>
        <source>Resets by frequency</source>
        <translation>按频率的重置</translation>
    </message>
    <message>
        <source>At which frequencies each channel was reset. Ringing shows as dots.</source>
        <translation>各通道被重置的频率。振铃显示为点。</translation>
    </message>
    <message>
        <source>Resets of this trace</source>
        <translation>此道的重置</translation>
    </message>
    <message>
        <source>The times and frequencies that were reset on the selected trace.</source>
        <translation>所选道上被重置的时间和频率。</translation>
    </message>
    <message>
        <source>Winsorise</source>
        <translation>缩尾处理</translation>
    </message>
    <message>
        <source>Amplitudes above this many times the array&apos;s median are reset to the median.</source>
        <translation>超过台阵中位数此倍数的振幅被重置为中位数。</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>保护范围</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>最小间隔</translation>
    </message>
    <message>
        <source>Arrivals closer than this belong to one event. Set it above the longest S − P time.</source>
        <translation>间隔小于此值的波至属于同一事件。应大于最长的 S − P 时间。</translation>
    </message>
    <message>
        <source>Noise kept</source>
        <translation>保留的噪声</translation>
    </message>
    <message>
        <source>Tensor singular values</source>
        <translation>张量奇异值</translation>
    </message>
    <message>
        <source>The slowest apparent velocity along the array. It sets the steepest moveout that is tried.</source>
        <translation>沿台阵的最低视速度，决定所尝试的最陡时差。</translation>
    </message>
    <message>
        <source>Radon stack</source>
        <translation>Radon 叠加</translation>
    </message>
    <message>
        <source>For wells and lines: stacks envelopes along parabolic moveouts, whatever their polarity.</source>
        <translation>用于井中和测线：沿抛物线时差叠加包络，与极性无关。</translation>
    </message>
    <message>
        <source>Coincidence</source>
        <translation>符合数</translation>
    </message>
    <message>
        <source>Coincidence window</source>
        <translation>符合时窗</translation>
    </message>
    <message>
        <source>Short window</source>
        <translation>短时窗</translation>
    </message>
    <message>
        <source>The length of the short-term average, in periods of each band.</source>
        <translation>短时平均的长度，以各频段的周期计。</translation>
    </message>
    <message>
        <source>Long window</source>
        <translation>长时窗</translation>
    </message>
    <message>
        <source>STA/LTA with coincidence</source>
        <translation>STA/LTA 符合触发</translation>
    </message>
    <message>
        <source>For networks, areal arrays and single stations: several receivers must trigger together.</source>
        <translation>用于台网、面状台阵和单台：须有多个检波器同时触发。</translation>
    </message>
    <message>
        <source>Pick error</source>
        <translation>拾取误差</translation>
    </message>
    <message>
        <source>Velocity error</source>
        <translation>速度误差</translation>
    </message>
    <message>
        <source>Shallowest depth</source>
        <translation>最浅深度</translation>
    </message>
    <message>
        <source>Use polarisation</source>
        <translation>使用偏振</translation>
    </message>
    <message>
        <source>An arrival whose amplitude is less than this many times the noise gets no pick.</source>
        <translation>振幅低于噪声此倍数的波至不予拾取。</translation>
    </message>
    <message>
        <source>Event length</source>
        <translation>事件长度</translation>
    </message>
    <message>
        <source>The longest S − P time. It sets the window around each detection. Automatic: as for detection.</source>
        <translation>最长的 S − P 时间，决定每次检测周围的时窗。自动：与检测相同。</translation>
    </message>
    <message>
        <source>The dominant frequency, whose period sets the picker&apos;s windows. Automatic: measured on each event.</source>
        <translation>主频，其周期决定拾取所用的时窗。自动：对每个事件分别测定。</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Pick each station by itself, or follow the moveout along a well or line.</source>
        <translation>逐台拾取，或沿井中或测线追踪时差。</translation>
    </message>
    <message>
        <source>The slowest apparent velocity along a well or line.</source>
        <translation>沿井中或测线的最低视速度。</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>station</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>line</source>
        <translation>测线</translation>
    </message>
    <message>
        <source>Recovered SNR</source>
        <translation>恢复信噪比</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Downhole</source>
        <translation>井中</translation>
    </message>
    <message>
        <source>Fibre</source>
        <translation>光纤</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>Parabolas at a time</source>
        <translation>同时拟合的抛物线数</translation>
    </message>
    <message>
        <source>The steps between the averaged singular values. The published rule puts the threshold at their knee.</source>
        <translation>平均奇异值之间的差。原文的规则把阈值设在其拐点处。</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>拐点</translation>
    </message>
    <message>
        <source>Model E</source>
        <translation>模型 E</translation>
    </message>
    <message>
        <source>Model N</source>
        <translation>模型 N</translation>
    </message>
    <message>
        <source>Model Z</source>
        <translation>模型 Z</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Clipped envelope stack</source>
        <translation>限幅包络叠加</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Name a file or a folder to open.</source>
        <translation>请指定要打开的文件或文件夹。</translation>
    </message>
    <message>
        <source>There are no waveforms in %1.</source>
        <translation>%1 中没有波形。</translation>
    </message>
    <message>
        <source>%1 takes a number from 1 to %2, not %3.</source>
        <translation>%1 可取 1 至 %2，不能取 %3。</translation>
    </message>
    <message>
        <source>%1 takes seconds into the record or an ISO 8601 time such as 2024-06-29T18:42:10Z, not &apos;%2&apos;.</source>
        <translation>%1 应为自记录起点的秒数或 ISO 8601 时间（如 2024-06-29T18:42:10Z），而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 and %2 leave no samples: the record runs for %3 s from %4.</source>
        <translation>%1 和 %2 之间没有采样：记录从 %4 开始，长 %3 s。</translation>
    </message>
    <message>
        <source>%1 channels of %2 samples do not fit in memory.</source>
        <translation>%1 个通道（各 %2 个采样）超出内存容量。</translation>
    </message>
    <message>
        <source>%1 and %2 leave no samples: no channel has data between them.</source>
        <translation>%1 和 %2 之间没有采样：所有通道在此期间都没有数据。</translation>
    </message>
    <message>
        <source>The data are %1 stretches, %2 s in all, spread over %3 s.</source>
        <translation>数据由 %1 段组成，共 %2 s，分布在 %3 s 内。</translation>
    </message>
    <message>
        <source>%1 lists %2, but the record&apos;s receivers are %3. Their names must match.</source>
        <translation>%1 列出的是 %2，而记录中的检波器是 %3。名称必须一致。</translation>
    </message>
    <message>
        <source>%1 has no position for %2.</source>
        <translation>%1 中没有 %2 的位置。</translation>
    </message>
    <message>
        <source>Receivers move between records, and keep their first positions.</source>
        <translation>检波器位置在各记录间有变化，现沿用最初的位置。</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>%1 和 %2 只能指定其一。</translation>
    </message>
    <message>
        <source>%1 Hz (1 channel)</source>
        <translation>%1 Hz（1 个通道）</translation>
    </message>
    <message>
        <source>%1 Hz (%2 channels)</source>
        <translation>%1 Hz（%2 个通道）</translation>
    </message>
    <message>
        <source>%1 %2 matches none of the rates %3.</source>
        <translation>%1 %2 与现有采样率 %3 均不符。</translation>
    </message>
    <message>
        <source>The data have mixed sampling rates: %1.</source>
        <translation>数据的采样率不一致：%1。</translation>
    </message>
    <message>
        <source>a sampling rate of %1 Hz is outside the range from 1e-6 to 1e9 Hz</source>
        <translation>采样率 %1 Hz 不在 1e-6 至 1e9 Hz 范围内</translation>
    </message>
    <message>
        <source>its times lie outside the years from 1900 to 2180</source>
        <translation>其时间不在 1900 至 2180 年之间</translation>
    </message>
    <message>
        <source>%1 has no sampling rate.</source>
        <translation>%1 没有采样率。</translation>
    </message>
    <message>
        <source>its own rate of %1 Hz is used: %2 is for files that have none</source>
        <translation>已采用文件自带的采样率 %1 Hz：%2 仅用于没有采样率的文件</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>it is in none of the formats %1</source>
        <translation>它不属于以下任何格式：%1</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>left out, because %1</source>
        <translation>已略去，原因：%1</translation>
    </message>
    <message>
        <source>Laid end to end, the records reach past the year 2180. Check their sampling rate.</source>
        <translation>各记录首尾相接后超过了 2180 年。请检查其采样率。</translation>
    </message>
    <message>
        <source>%1 of the %2 records have no time of their own, and follow the one before.</source>
        <translation>%2 个记录中有 %1 个没有自己的时间，已接在前一个之后。</translation>
    </message>
    <message>
        <source>%1: left out. %2</source>
        <translation>%1：已略去。%2</translation>
    </message>
    <message>
        <source>left out, as not seismic data</source>
        <translation>不是地震数据，已略去</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>%1 &apos;%2&apos; matches none of the channels %3.</source>
        <translation>%1 中的“%2”与通道 %3 均不匹配。</translation>
    </message>
    <message>
        <source>%1 lowers a rate at most %2 times, and the data have %3 Hz.</source>
        <translation>%1 最多将采样率降为 1/%2，而数据为 %3 Hz。</translation>
    </message>
    <message>
        <source>The data reach from %1 to %2, too far for one record at %3 Hz. Open fewer files.</source>
        <translation>数据从 %1 到 %2，对于 %3 Hz 的单个记录跨度太大。请少打开一些文件。</translation>
    </message>
    <message>
        <source>Data overlap in %1. Where they do, the segment that starts first is used.</source>
        <translation>%1 中的数据有重叠。重叠处采用先开始的数据段。</translation>
    </message>
    <message>
        <source>Samples of %1 lie off the common grid by up to %2 samples, and take the nearest place on it.</source>
        <translation>%1 的采样点偏离公共时间网格最多 %2 个采样，已就近对齐。</translation>
    </message>
    <message>
        <source>%1 has changed since the batch began.</source>
        <translation>%1 在批处理开始后已被更改。</translation>
    </message>
    <message>
        <source>The recipe</source>
        <translation>处理流程</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 已损坏（%2）。</translation>
    </message>
    <message>
        <source>%1 holds no batch yet. Name the files to process.</source>
        <translation>%1 中还没有批处理。请指定要处理的文件。</translation>
    </message>
    <message>
        <source>%1 was made by a newer Undertone. Finish the batch with that.</source>
        <translation>%1 由更新版本的 Undertone 创建。请用该版本完成批处理。</translation>
    </message>
    <message>
        <source>%1 may have been reviewed, so it was kept. Remove it to have it made anew.</source>
        <translation>%1 可能已经过审核，因此予以保留。删除后即可重新生成。</translation>
    </message>
    <message>
        <source>The parts&apos; detection runs do not join into one, so the project has no threshold to drag until events are detected in it.</source>
        <translation>各部分的检测结果无法合并，因此在项目中重新检测之前没有可拖动的阈值。</translation>
    </message>
    <message>
        <source>Part %1: %2</source>
        <translation>第 %1 部分：%2</translation>
    </message>
    <message>
        <source>%1 of the %2 parts have not been run: %3. Run the batch again to finish them.</source>
        <translation>%2 个部分中有 %1 个尚未运行：%3。请再次运行批处理以完成。</translation>
    </message>
    <message>
        <source>Some events have no location. %1</source>
        <translation>部分事件没有定位结果。%1</translation>
    </message>
    <message>
        <source>A batch needs files, and at least one of the steps denoise and detect.</source>
        <translation>批处理需要文件，并至少包含 denoise 和 detect 中的一个步骤。</translation>
    </message>
    <message>
        <source>The step denoise needs a method or a recipe.</source>
        <translation>denoise 步骤需要方法或处理流程。</translation>
    </message>
    <message>
        <source>A part lasts from 1 to 1e7 s, not %1 s.</source>
        <translation>每部分的时长为 1 至 1e7 s，不能是 %1 s。</translation>
    </message>
    <message>
        <source>There is no format &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有格式“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither an ISO 8601 time nor seconds into the record.</source>
        <translation>“%1”既不是 ISO 8601 时间，也不是自记录起点的秒数。</translation>
    </message>
    <message>
        <source>No data lies between that start and end. The files run from %1 to %2.</source>
        <translation>该起止时间之间没有数据。文件的时间范围为 %1 至 %2。</translation>
    </message>
    <message>
        <source>None of the files holds waveforms. %1</source>
        <translation>这些文件都不含波形。%1</translation>
    </message>
    <message>
        <source>%1 holds a batch with other files or settings.</source>
        <translation>%1 中已有文件或设置不同的批处理。</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2.</source>
        <translation>无法创建文件夹 %1：%2。</translation>
    </message>
    <message>
        <source>Events in local coordinates cannot join those in latitude and longitude.</source>
        <translation>局部坐标的事件不能与经纬度坐标的事件合并。</translation>
    </message>
    <message>
        <source>A gather of %1 channels cannot take %2 rows of samples.</source>
        <translation>含 %1 个通道的道集不能容纳 %2 行采样。</translation>
    </message>
    <message>
        <source>Cannot subtract %1 channels of %2 samples from %3 channels of %4.</source>
        <translation>无法从 %3 个通道（各 %4 个采样）中减去 %1 个通道（各 %2 个采样）。</translation>
    </message>
    <message>
        <source>The sampling rate must be above 0 Hz, but is %1.</source>
        <translation>采样率必须大于 0 Hz，但当前为 %1。</translation>
    </message>
    <message>
        <source>%1, or auto</source>
        <translation>%1，或 auto</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>whole numbers from %1 to %2</source>
        <translation>整数 %1 至 %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 到 %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be %2: it takes %3.</source>
        <translation>“%1”不能取 %2：可取值为 %3。</translation>
    </message>
    <message>
        <source>%1 has no parameter &apos;%2&apos;. %3</source>
        <translation>%1 没有参数“%2”。%3</translation>
    </message>
    <message>
        <source>It takes none.</source>
        <translation>它不带任何参数。</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>可选：%1。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>There is no geometry, so the receivers are taken in their order, as an even line.</source>
        <translation>没有观测系统，因此按顺序将检波器视为等间距的测线。</translation>
    </message>
    <message>
        <source>auto first removed spikes.</source>
        <translation>auto 先去除了尖峰。</translation>
    </message>
    <message>
        <source>auto first removed noise common to all channels.</source>
        <translation>auto 先去除了所有通道共有的噪声。</translation>
    </message>
    <message>
        <source>auto first removed ringing or hum.</source>
        <translation>auto 先去除了振铃或工频干扰。</translation>
    </message>
    <message>
        <source>auto first subtracted noise that neighbouring receivers predict.</source>
        <translation>auto 先减去了可由相邻检波器预测的噪声。</translation>
    </message>
    <message>
        <source>bandpass: &apos;low&apos; (%1 Hz) must lie below &apos;high&apos; (%2 Hz) and below the Nyquist frequency (%3 Hz).</source>
        <translation>bandpass：“low”（%1 Hz）必须低于“high”（%2 Hz）和奈奎斯特频率（%3 Hz）。</translation>
    </message>
    <message>
        <source>fk assumed %1 m between receivers. Set the spacing for true velocities.</source>
        <translation>fk 假定道间距为 %1 m。请设置间距以得到真实速度。</translation>
    </message>
    <message>
        <source>The receivers are unevenly spaced, but fk treats them as even.</source>
        <translation>检波器间距不均匀，但 fk 按等间距处理。</translation>
    </message>
    <message>
        <source>fk: the &apos;fastest&apos; velocity must lie above the &apos;slowest&apos;.</source>
        <translation>fk：速度 &apos;fastest&apos; 必须高于 &apos;slowest&apos;。</translation>
    </message>
    <message>
        <source>A notch at %1 Hz must lie its width below the Nyquist frequency, %2 Hz. Set a lower one.</source>
        <translation>%1 Hz 处的陷波必须比奈奎斯特频率（%2 Hz）至少低一个陷波宽度。请设置更低的频率。</translation>
    </message>
    <message>
        <source>It needs at least %1 s of noise to learn from, twice its window, but has %2 s. Give more, or shorten the window.</source>
        <translation>至少需要 %1 s（时窗的两倍）的噪声用于学习，但只有 %2 s。请提供更多噪声或缩短时窗。</translation>
    </message>
    <message>
        <source>mcwf learnt from the record itself. It does better with a long noise record.</source>
        <translation>mcwf 从记录本身学习。使用较长的噪声记录效果更好。</translation>
    </message>
    <message>
        <source>It needs at least %1 samples (%2 s), but the window has %3. Choose a longer one.</source>
        <translation>至少需要 %1 个采样（%2 s），但时窗内只有 %3 个。请选择更长的时窗。</translation>
    </message>
    <message>
        <source>It needs at least %1 live receivers, but the record has %2. spectral-wiener works on single traces.</source>
        <translation>至少需要 %1 个有效检波器，但记录中只有 %2 个。spectral-wiener 可用于单道。</translation>
    </message>
    <message>
        <source>It needs at least %1 live receivers.</source>
        <translation>至少需要 %1 个有效检波器。</translation>
    </message>
    <message>
        <source>morphology: the &apos;first&apos; scale must not lie above the &apos;last&apos;.</source>
        <translation>morphology：尺度 &apos;first&apos; 不得大于 &apos;last&apos;。</translation>
    </message>
    <message>
        <source>The noise record has %1 channels, but the data has %2. It must have the same ones.</source>
        <translation>噪声记录有 %1 个通道，而数据有 %2 个。两者的通道必须相同。</translation>
    </message>
    <message>
        <source>The noise window covers %1 samples of this %2 s record, but needs at least %3.</source>
        <translation>噪声时窗在这段 %2 s 的记录中只覆盖 %1 个采样，至少需要 %3 个。</translation>
    </message>
    <message>
        <source>The noise record is sampled at %1 Hz, but the data at %2 Hz. They must agree.</source>
        <translation>噪声记录的采样率为 %1 Hz，而数据为 %2 Hz。两者必须一致。</translation>
    </message>
    <message>
        <source>The noise record has %1 samples, but needs at least %2.</source>
        <translation>噪声记录只有 %1 个采样，至少需要 %2 个。</translation>
    </message>
    <message>
        <source>radon: &apos;first-apex&apos; must not lie above &apos;last-apex&apos;.</source>
        <translation>radon：&apos;first-apex&apos; 不得大于 &apos;last-apex&apos;。</translation>
    </message>
    <message>
        <source>radon: &apos;min-moveout&apos; must not lie above &apos;max-moveout&apos;.</source>
        <translation>radon：&apos;min-moveout&apos; 不得大于 &apos;max-moveout&apos;。</translation>
    </message>
    <message>
        <source>Where no arrival reaches radon&apos;s detection threshold, the result is zero.</source>
        <translation>没有波至达到 radon 检测阈值之处，结果为零。</translation>
    </message>
    <message>
        <source>Apex %1</source>
        <translation>顶点 %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no setting. Write KEY=VALUE or METHOD.KEY=VALUE.</source>
        <translation>“%1”不是有效的设置。请写成 KEY=VALUE 或 METHOD.KEY=VALUE。</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1 is no recipe: it must begin with &apos;format = %2&apos;.</source>
        <translation>%1 不是处理流程文件：必须以“format = %2”开头。</translation>
    </message>
    <message>
        <source>%1 has format %2, but Undertone %3 reads up to %4. Use a newer Undertone.</source>
        <translation>%1 的格式版本为 %2，而 Undertone %3 最高只能读取 %4。请使用更新的 Undertone。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not belong here. A recipe has format, a name in quotes, and a [[step]] table for each step.</source>
        <translation>“%1”不应出现在这里。处理流程包含 format、带引号的 name，以及每个步骤的一个 [[step]] 表。</translation>
    </message>
    <message>
        <source>this step names no method. Add a line such as: method = &quot;bandpass&quot;</source>
        <translation>此步骤未指定方法。请添加一行，例如：method = &quot;bandpass&quot;</translation>
    </message>
    <message>
        <source>this is not valid TOML (%1).</source>
        <translation>这不是有效的 TOML（%1）。</translation>
    </message>
    <message>
        <source>There is no method &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有方法“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to %2. Say which, as in %3.%4.</source>
        <translation>“%1”同时属于 %2。请指明是哪一个，例如 %3.%4。</translation>
    </message>
    <message>
        <source>There is no parameter &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有参数“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>The recipe has no step &apos;%1&apos;. Its steps are: %2.</source>
        <translation>处理流程中没有步骤“%1”。现有步骤：%2。</translation>
    </message>
    <message>
        <source>Nothing could be detected, since every channel is dead, muted or in pieces too short to use.</source>
        <translation>所有通道均为死道、已屏蔽或片段过短，因此无法检测。</translation>
    </message>
    <message>
        <source>Detection needs at least %1 samples to learn the noise from, and the record has %2.</source>
        <translation>检测至少需要 %1 个采样来估计噪声，而记录只有 %2 个。</translation>
    </message>
    <message>
        <source>There is no geometry, so the coincidence window is a guess.</source>
        <translation>没有观测系统，符合时窗只是估计值。</translation>
    </message>
    <message>
        <source>There is no geometry, so the receivers are taken as evenly spaced, in order.</source>
        <translation>没有观测系统，检波器按顺序等间距处理。</translation>
    </message>
    <message>
        <source>Where fewer than four receivers are live, the hosvd detector misses events. Use stalta there.</source>
        <translation>有效检波器少于四个时，hosvd 检测器会漏掉事件。这些时段请改用 stalta。</translation>
    </message>
    <message>
        <source>Where fewer than three receivers are live, the radon detector misses events. Use stalta there.</source>
        <translation>有效检波器少于三个时，radon 检测器会漏掉事件。这些时段请改用 stalta。</translation>
    </message>
    <message>
        <source>Where fewer receivers are live than the coincidence needs, events are missed. Lower &apos;coincidence&apos; to find them.</source>
        <translation>有效检波器少于符合数时会漏掉事件。降低“coincidence”可找到它们。</translation>
    </message>
    <message>
        <source>Where only one receiver or channel is live, it triggers on its own, so a glitch may count as an event.</source>
        <translation>只有一个有效检波器或通道时，它会单独触发，干扰可能被当作事件。</translation>
    </message>
    <message>
        <source>stalta: &apos;coincidence&apos; cannot exceed the record&apos;s %1 receivers.</source>
        <translation>stalta：“coincidence”不能超过记录中的 %1 个检波器。</translation>
    </message>
    <message>
        <source>%1: at this sampling rate &apos;frequency&apos; takes %2 to %3 Hz, not %4.</source>
        <translation>%1：在此采样率下，“frequency”可取 %2 至 %3 Hz，不能取 %4。</translation>
    </message>
    <message>
        <source>The %1 detector needs at least %2 receivers, and the record has %3. Use stalta.</source>
        <translation>%1 检测器至少需要 %2 个检波器，而记录只有 %3 个。请改用 stalta。</translation>
    </message>
    <message>
        <source>%1: an observation has at least %2 fields, and this line has %3.</source>
        <translation>%1：一条观测至少有 %2 个字段，而此行只有 %3 个。</translation>
    </message>
    <message>
        <source>%1: &apos;%2 %3 %4&apos; is not a time such as 20240131 1405 7.25.</source>
        <translation>%1：“%2 %3 %4”不是形如 20240131 1405 7.25 的时间。</translation>
    </message>
    <message>
        <source>%1: the uncertainty &apos;%2&apos; is not a number.</source>
        <translation>%1：不确定度“%2”不是数字。</translation>
    </message>
    <message>
        <source>%1 is NonLinLoc&apos;s output, not its observations. Convert it to QuakeML.</source>
        <translation>%1 是 NonLinLoc 的输出，而不是观测文件。请将其转换为 QuakeML。</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>%1: picks left out, as not a station&apos;s first P or S: %2.</source>
        <translation>%1：不是台站首个 P 或 S 的拾取已略去：%2。</translation>
    </message>
    <message>
        <source>NonLinLoc&apos;s station names hold no space or #. These were written as _.</source>
        <translation>NonLinLoc 的台站名不能含空格或 #，这些字符已写为 _。</translation>
    </message>
    <message>
        <source>Some picks have no uncertainty, and were written with 0.</source>
        <translation>部分拾取没有不确定度，已写为 0。</translation>
    </message>
    <message>
        <source>the latitude %1 is not between -90 and 90.</source>
        <translation>纬度 %1 不在 -90 至 90 之间。</translation>
    </message>
    <message>
        <source>this pick names no station.</source>
        <translation>此拾取未指定台站。</translation>
    </message>
    <message>
        <source>this is &lt;%1&gt;, not QuakeML.</source>
        <translation>这是 &lt;%1&gt;，而不是 QuakeML。</translation>
    </message>
    <message>
        <source>%1: %2: %3.</source>
        <translation>%1：%2：%3。</translation>
    </message>
    <message>
        <source>picks left out, as not a station&apos;s first P or S</source>
        <translation>不是台站首个 P 或 S 的拾取已略去</translation>
    </message>
    <message>
        <source>magnitudes left out, since only relative ones are kept</source>
        <translation>只保留相对震级，其他震级已略去</translation>
    </message>
    <message>
        <source>events left out, with neither an origin nor a pick</source>
        <translation>既无震源也无拾取的事件已略去</translation>
    </message>
    <message>
        <source>QuakeML takes latitude and longitude, so the local coordinates were placed about 0° N, 0° E.</source>
        <translation>QuakeML 使用经纬度，因此局部坐标被置于 0° N、0° E 附近。</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; cannot be read in the unit &apos;%2&apos;. Give it in one of: %3</source>
        <translation>列“%1”不能使用单位“%2”。请改用以下之一：%3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be one of %2, not &apos;%3&apos;</source>
        <translation>“%1”必须是 %2 之一，而不是“%3”</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is blank</source>
        <translation>“%1”为空</translation>
    </message>
    <message>
        <source>an offset of %1 s lies outside any record</source>
        <translation>%1 s 的偏移超出了任何记录的范围</translation>
    </message>
    <message>
        <source>event &apos;%1&apos; is listed twice</source>
        <translation>事件“%1”出现了两次</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be P or S, or a first arrival such as Pg or Sn, not &apos;%2&apos;</source>
        <translation>“%1”必须是 P、S 或 Pg、Sn 等初至震相，而不是“%2”</translation>
    </message>
    <message>
        <source>an uncertainty cannot be negative</source>
        <translation>不确定度不能为负</translation>
    </message>
    <message>
        <source>%1, %2 is no latitude and longitude</source>
        <translation>%1, %2 不是有效的纬度和经度</translation>
    </message>
    <message>
        <source>event &apos;%1&apos; already has a %2 pick at %3</source>
        <translation>事件“%1”在 %3 已有 %2 拾取</translation>
    </message>
    <message>
        <source>a catalogue needs the columns depth_m, and latitude and longitude or x_m and y_m</source>
        <translation>事件目录需要 depth_m 列，以及 latitude 和 longitude 列或 x_m 和 y_m 列</translation>
    </message>
    <message>
        <source>the model has no layers</source>
        <translation>模型中没有地层</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>Record length</source>
        <translation>记录块长度</translation>
    </message>
    <message>
        <source>Records in the first segment</source>
        <translation>第一段的记录块数</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Clock locked</source>
        <translation>时钟锁定</translation>
    </message>
    <message>
        <source>Timing quality</source>
        <translation>授时质量</translation>
    </message>
    <message>
        <source>Extra headers</source>
        <translation>附加头段</translation>
    </message>
    <message>
        <source>some records cannot be decoded, and are gaps</source>
        <translation>部分记录块无法解码，按间断处理</translation>
    </message>
    <message>
        <source>some records fail their Steim check, so their samples may be wrong</source>
        <translation>部分记录块未通过 Steim 校验，其采样可能有误</translation>
    </message>
    <message>
        <source>some records fail their checksum, and are gaps</source>
        <translation>部分记录块校验和错误，按间断处理</translation>
    </message>
    <message>
        <source>%1. Split the file</source>
        <translation>%1。请拆分文件</translation>
    </message>
    <message>
        <source>records in encoding %1, which has no decoder, are left out</source>
        <translation>编码 %1 没有解码器，相应记录块已略去</translation>
    </message>
    <message>
        <source>logs and other channels without samples are left out: %1</source>
        <translation>已略去日志及其他无采样的通道：%1</translation>
    </message>
    <message>
        <source>damaged records are left out</source>
        <translation>已略去损坏的记录块</translation>
    </message>
    <message>
        <source>the file is cut short, and its last record is left out</source>
        <translation>文件不完整，已略去最后一个记录块</translation>
    </message>
    <message>
        <source>the record is one gap, without a sample to write</source>
        <translation>整个记录都是间断，没有可写入的采样</translation>
    </message>
    <message>
        <source>channels without any samples are left out: %1</source>
        <translation>已略去没有任何采样的通道：%1</translation>
    </message>
    <message>
        <source>miniSEED keeps no receiver positions</source>
        <translation>miniSEED 不保存检波器位置</translation>
    </message>
    <message>
        <source>the name %1 is too long for miniSEED 2, and shortened it is another channel&apos;s. Write .mseed3</source>
        <translation>名称 %1 对 miniSEED 2 过长，缩短后又与另一通道重名。请保存为 .mseed3</translation>
    </message>
    <message>
        <source>names are changed to fit miniSEED 2: %1. A .mseed3 file keeps long names</source>
        <translation>为适应 miniSEED 2 已更改名称：%1。.mseed3 文件可保留长名称</translation>
    </message>
    <message>
        <source>the rate becomes %1 Hz. A .mseed3 file keeps it exactly</source>
        <translation>采样率变为 %1 Hz。.mseed3 文件可精确保留</translation>
    </message>
    <message>
        <source>times are rounded to microseconds. A .mseed3 file keeps nanoseconds</source>
        <translation>时间已舍入到微秒。.mseed3 文件可保留纳秒</translation>
    </message>
    <message>
        <source>its header has no &apos;%1&apos;</source>
        <translation>其头段缺少“%1”</translation>
    </message>
    <message>
        <source>its values are of type &apos;%1&apos;, and only real numbers are samples</source>
        <translation>其数值类型为“%1”，而采样只能是实数</translation>
    </message>
    <message>
        <source>its header has no shape</source>
        <translation>其头段没有数组形状</translation>
    </message>
    <message>
        <source>the shape in its header is damaged</source>
        <translation>其头段中的数组形状已损坏</translation>
    </message>
    <message>
        <source>it has %1 dimensions. A record is (trace, sample) or (receiver, component, sample)</source>
        <translation>它有 %1 维。记录应为（道，采样）或（检波器，分量，采样）</translation>
    </message>
    <message>
        <source>its header is cut short</source>
        <translation>其头段不完整</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>单道</translation>
    </message>
    <message>
        <source>Array header</source>
        <translation>数组头段</translation>
    </message>
    <message>
        <source>its shape is (%1, %2, %3), not (receiver, 3 components, sample)</source>
        <translation>其形状为 (%1, %2, %3)，而不是（检波器，3 分量，采样）</translation>
    </message>
    <message>
        <source>an array keeps no names, headers, rate (%1 Hz) or start (%2)</source>
        <translation>数组不保存名称、头信息、采样率（%1 Hz）和起始时间（%2）</translation>
    </message>
    <message>
        <source>the array is empty</source>
        <translation>数组为空</translation>
    </message>
    <message>
        <source>its header claims %1 values, but the file holds %2. It is damaged or cut short</source>
        <translation>其头段声明有 %1 个值，但文件中只有 %2 个。文件已损坏或不完整</translation>
    </message>
    <message>
        <source>%1. If time runs along the first axis, transpose the array</source>
        <translation>%1。若时间沿第一个轴，请转置数组</translation>
    </message>
    <message>
        <source>it has %1 traces of only %2 samples. Time must run along the last axis</source>
        <translation>它有 %1 道，每道只有 %2 个采样。时间必须沿最后一个轴</translation>
    </message>
    <message>
        <source>the file is cut short, after %1 of its %2 values</source>
        <translation>文件不完整，%2 个值中只有 %1 个</translation>
    </message>
    <message>
        <source>alphanumeric SAC is read up to 1 GiB</source>
        <translation>文本 SAC 文件最大只能读取 1 GiB</translation>
    </message>
    <message>
        <source>its begin time B of %1 s is out of range</source>
        <translation>其起始时间 B（%1 s）超出范围</translation>
    </message>
    <message>
        <source>it has no samples</source>
        <translation>其中没有采样</translation>
    </message>
    <message>
        <source>it is a spectrum or unevenly sampled, not an evenly sampled time series</source>
        <translation>这是频谱或非等间隔采样数据，而不是等间隔时间序列</translation>
    </message>
    <message>
        <source>its header claims %1 samples, but the file holds %2. It is damaged or cut short</source>
        <translation>其头段声明有 %1 个采样，但文件中只有 %2 个。文件已损坏或不完整</translation>
    </message>
    <message>
        <source>the file is cut short, after %1 of its %2 samples</source>
        <translation>文件不完整，%2 个采样中只有 %1 个</translation>
    </message>
    <message>
        <source>SAC holds up to 2147483647 samples. A .mseed file holds more</source>
        <translation>SAC 最多容纳 2147483647 个采样。.mseed 文件可容纳更多</translation>
    </message>
    <message>
        <source>%1 is an input or another channel&apos;s file. Choose another name</source>
        <translation>%1 是输入文件或另一通道的文件。请另选名称</translation>
    </message>
    <message>
        <source>SAC holds one channel a file, so these are %1 files such as %2</source>
        <translation>SAC 每个文件只存一个通道，因此共 %1 个文件，如 %2</translation>
    </message>
    <message>
        <source>samples are rounded to 8 digits</source>
        <translation>采样已舍入到 8 位有效数字</translation>
    </message>
    <message>
        <source>samples lose precision, since SAC holds only 32-bit floats</source>
        <translation>SAC 只支持 32 位浮点数，采样精度会降低</translation>
    </message>
    <message>
        <source>SAC has no gaps, so they are written as NaN, which other programs may not expect</source>
        <translation>SAC 不支持间断，已写为 NaN，其他程序可能无法处理</translation>
    </message>
    <message>
        <source>the start or the rate is rounded, since SAC keeps them in 32-bit floats</source>
        <translation>SAC 以 32 位浮点数保存起始时间和采样率，其值已被舍入</translation>
    </message>
    <message>
        <source>names are cut to SAC&apos;s 8 characters</source>
        <translation>名称已截为 SAC 允许的 8 个字符</translation>
    </message>
    <message>
        <source>SAC keeps no positions in metres</source>
        <translation>SAC 不保存以米为单位的位置</translation>
    </message>
    <message>
        <source>the descriptor of trace %1 is damaged</source>
        <translation>第 %1 道的描述块已损坏</translation>
    </message>
    <message>
        <source>trace %1 claims %2 samples, more than the file holds</source>
        <translation>第 %1 道声明有 %2 个采样，超过了文件的实际内容</translation>
    </message>
    <message>
        <source>its header claims %1 traces, more than the file holds</source>
        <translation>其头段声明有 %1 道，超过了文件的实际内容</translation>
    </message>
    <message>
        <source>the file is cut short, with %1 of its %2 traces</source>
        <translation>文件不完整，%2 道中只有 %1 道</translation>
    </message>
    <message>
        <source>its header claims %1 extended textual headers, more than the file holds</source>
        <translation>其卷头声明有 %1 个扩展文本卷头，超过了文件的实际内容</translation>
    </message>
    <message>
        <source>its extended textual headers never end</source>
        <translation>其扩展文本卷头没有结束标记</translation>
    </message>
    <message>
        <source>its header puts the first trace past the end of the file</source>
        <translation>其卷头给出的第一道位置超出了文件末尾</translation>
    </message>
    <message>
        <source>it is SEG-Y with sample format %1, which is obsolete or unknown</source>
        <translation>这是采样格式为 %1 的 SEG-Y，该格式已废弃或未知</translation>
    </message>
    <message>
        <source>%1 (%2-%3)</source>
        <translation>%1 (%2-%3)</translation>
    </message>
    <message>
        <source>%1 takes KEY=BYTE or KEY=BYTE:2, within bytes 1 to 240; not &apos;%2&apos;.</source>
        <translation>%1 应为 KEY=BYTE 或 KEY=BYTE:2，字节范围为 1 至 240；不能是“%2”。</translation>
    </message>
    <message>
        <source>%1 knows record, receiver, component, x, y and elevation; not &apos;%2&apos;.</source>
        <translation>%1 只识别 record、receiver、component、x、y 和 elevation；不识别“%2”。</translation>
    </message>
    <message>
        <source>Textual header</source>
        <translation>文本卷头</translation>
    </message>
    <message>
        <source>Extended textual header %1</source>
        <translation>扩展文本卷头 %1</translation>
    </message>
    <message>
        <source>it has no traces</source>
        <translation>其中没有地震道</translation>
    </message>
    <message>
        <source>its headers claim %1 samples a trace, and the file has room for %2</source>
        <translation>其头段声明每道 %1 个采样，而文件只够 %2 个</translation>
    </message>
    <message>
        <source>the file is cut short, in trace %1</source>
        <translation>文件不完整，在第 %1 道中间中断</translation>
    </message>
    <message>
        <source>the file is cut short, after trace %1</source>
        <translation>文件不完整，在第 %1 道之后中断</translation>
    </message>
    <message>
        <source>Seismic Unix holds up to 65535 samples a trace at whole microseconds up to 65535, and these are %1 at %2. Write .sgy</source>
        <translation>Seismic Unix 每道最多 65535 个采样，采样间隔须为不超过 65535 的整数微秒，而这里是 %1 个、间隔 %2。请保存为 .sgy</translation>
    </message>
    <message>
        <source>SEG-Y holds up to 2147483647 samples a trace. A .mseed file holds more</source>
        <translation>SEG-Y 每道最多 2147483647 个采样。.mseed 文件可容纳更多</translation>
    </message>
    <message>
        <source>the format keeps no channel names, so the receivers are numbered in order</source>
        <translation>该格式不保存通道名称，检波器已按顺序编号</translation>
    </message>
    <message>
        <source>start times are rounded to %1 ms, as the trace header&apos;s delay requires</source>
        <translation>受道头延迟字段限制，起始时间已舍入到 %1 ms</translation>
    </message>
    <message>
        <source>the source&apos;s extension trace headers are left out</source>
        <translation>已略去源文件的扩展道头</translation>
    </message>
    <message>
        <source>the source&apos;s file headers, and its trace headers from byte 181 on, are left out</source>
        <translation>已略去源文件的卷头及其道头第 181 字节之后的内容</translation>
    </message>
    <message>
        <source>the format has no gaps, so they are written as NaN, which other programs may not expect</source>
        <translation>该格式不支持间断，已写为 NaN，其他程序可能无法处理</translation>
    </message>
    <message>
        <source>Trace number in line</source>
        <translation>测线内道序号</translation>
    </message>
    <message>
        <source>Trace number in file</source>
        <translation>文件内道序号</translation>
    </message>
    <message>
        <source>Field record</source>
        <translation>野外记录号</translation>
    </message>
    <message>
        <source>Trace number in record</source>
        <translation>记录内道号</translation>
    </message>
    <message>
        <source>Source point</source>
        <translation>震源点号</translation>
    </message>
    <message>
        <source>Ensemble</source>
        <translation>道集号</translation>
    </message>
    <message>
        <source>Trace number in ensemble</source>
        <translation>道集内道号</translation>
    </message>
    <message>
        <source>Trace identification code</source>
        <translation>道识别码</translation>
    </message>
    <message>
        <source>Traces summed</source>
        <translation>垂直叠加道数</translation>
    </message>
    <message>
        <source>Traces stacked</source>
        <translation>水平叠加道数</translation>
    </message>
    <message>
        <source>Data use</source>
        <translation>数据用途</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>炮检距</translation>
    </message>
    <message>
        <source>Receiver elevation</source>
        <translation>检波器高程</translation>
    </message>
    <message>
        <source>Surface elevation at source</source>
        <translation>震源处地表高程</translation>
    </message>
    <message>
        <source>Source depth</source>
        <translation>震源深度</translation>
    </message>
    <message>
        <source>Datum at receiver</source>
        <translation>检波点基准面</translation>
    </message>
    <message>
        <source>Datum at source</source>
        <translation>震源基准面</translation>
    </message>
    <message>
        <source>Water depth at source</source>
        <translation>震源处水深</translation>
    </message>
    <message>
        <source>Water depth at receiver</source>
        <translation>检波点水深</translation>
    </message>
    <message>
        <source>Elevation scalar</source>
        <translation>高程比例因子</translation>
    </message>
    <message>
        <source>Coordinate scalar</source>
        <translation>坐标比例因子</translation>
    </message>
    <message>
        <source>Source x</source>
        <translation>震源 x</translation>
    </message>
    <message>
        <source>Source y</source>
        <translation>震源 y</translation>
    </message>
    <message>
        <source>Receiver x</source>
        <translation>检波器 x</translation>
    </message>
    <message>
        <source>Receiver y</source>
        <translation>检波器 y</translation>
    </message>
    <message>
        <source>Coordinate units</source>
        <translation>坐标单位</translation>
    </message>
    <message>
        <source>Weathering velocity</source>
        <translation>风化层速度</translation>
    </message>
    <message>
        <source>Subweathering velocity</source>
        <translation>风化层下速度</translation>
    </message>
    <message>
        <source>Uphole time at source</source>
        <translation>震源处井口时间</translation>
    </message>
    <message>
        <source>Uphole time at receiver</source>
        <translation>检波点井口时间</translation>
    </message>
    <message>
        <source>Source static</source>
        <translation>震源静校正量</translation>
    </message>
    <message>
        <source>Receiver static</source>
        <translation>检波点静校正量</translation>
    </message>
    <message>
        <source>Total static</source>
        <translation>总静校正量</translation>
    </message>
    <message>
        <source>Lag time A</source>
        <translation>延迟时间 A</translation>
    </message>
    <message>
        <source>Lag time B</source>
        <translation>延迟时间 B</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>记录延迟</translation>
    </message>
    <message>
        <source>Mute start</source>
        <translation>切除起始时间</translation>
    </message>
    <message>
        <source>Mute end</source>
        <translation>切除结束时间</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样数</translation>
    </message>
    <message>
        <source>Sample interval</source>
        <translation>采样间隔</translation>
    </message>
    <message>
        <source>Gain type</source>
        <translation>增益类型</translation>
    </message>
    <message>
        <source>Gain constant</source>
        <translation>增益常数</translation>
    </message>
    <message>
        <source>Initial gain</source>
        <translation>初始增益</translation>
    </message>
    <message>
        <source>Correlated</source>
        <translation>已相关</translation>
    </message>
    <message>
        <source>Sweep start frequency</source>
        <translation>扫描起始频率</translation>
    </message>
    <message>
        <source>Sweep end frequency</source>
        <translation>扫描终止频率</translation>
    </message>
    <message>
        <source>Sweep length</source>
        <translation>扫描长度</translation>
    </message>
    <message>
        <source>Sweep type</source>
        <translation>扫描类型</translation>
    </message>
    <message>
        <source>Sweep start taper</source>
        <translation>扫描起始斜坡</translation>
    </message>
    <message>
        <source>Sweep end taper</source>
        <translation>扫描终止斜坡</translation>
    </message>
    <message>
        <source>Taper type</source>
        <translation>斜坡类型</translation>
    </message>
    <message>
        <source>Alias filter frequency</source>
        <translation>去假频滤波频率</translation>
    </message>
    <message>
        <source>Alias filter slope</source>
        <translation>去假频滤波陡度</translation>
    </message>
    <message>
        <source>Notch frequency</source>
        <translation>陷波频率</translation>
    </message>
    <message>
        <source>Notch slope</source>
        <translation>陷波陡度</translation>
    </message>
    <message>
        <source>Low-cut frequency</source>
        <translation>低截频率</translation>
    </message>
    <message>
        <source>High-cut frequency</source>
        <translation>高截频率</translation>
    </message>
    <message>
        <source>Low-cut slope</source>
        <translation>低截陡度</translation>
    </message>
    <message>
        <source>High-cut slope</source>
        <translation>高截陡度</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>Day of year</source>
        <translation>年积日</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>时</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>分</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Time basis</source>
        <translation>时间基准</translation>
    </message>
    <message>
        <source>Weighting factor</source>
        <translation>加权因子</translation>
    </message>
    <message>
        <source>Group at roll switch</source>
        <translation>覆盖开关处检波器组号</translation>
    </message>
    <message>
        <source>Group of first trace</source>
        <translation>首道检波器组号</translation>
    </message>
    <message>
        <source>Group of last trace</source>
        <translation>末道检波器组号</translation>
    </message>
    <message>
        <source>Gap size</source>
        <translation>缺口大小</translation>
    </message>
    <message>
        <source>Overtravel</source>
        <translation>超行程</translation>
    </message>
    <message>
        <source>Ensemble x</source>
        <translation>道集 x</translation>
    </message>
    <message>
        <source>Ensemble y</source>
        <translation>道集 y</translation>
    </message>
    <message>
        <source>In-line</source>
        <translation>主测线号</translation>
    </message>
    <message>
        <source>Cross-line</source>
        <translation>联络测线号</translation>
    </message>
    <message>
        <source>Shotpoint</source>
        <translation>炮点号</translation>
    </message>
    <message>
        <source>Shotpoint scalar</source>
        <translation>炮点号比例因子</translation>
    </message>
    <message>
        <source>Value unit</source>
        <translation>道值单位</translation>
    </message>
    <message>
        <source>Transduction mantissa</source>
        <translation>换能常数尾数</translation>
    </message>
    <message>
        <source>Transduction exponent</source>
        <translation>换能常数指数</translation>
    </message>
    <message>
        <source>Transduction unit</source>
        <translation>换能单位</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Time scalar</source>
        <translation>时间比例因子</translation>
    </message>
    <message>
        <source>Source type</source>
        <translation>震源类型</translation>
    </message>
    <message>
        <source>Source direction, vertical</source>
        <translation>震源方向（垂向）</translation>
    </message>
    <message>
        <source>Source direction, cross-line</source>
        <translation>震源方向（联络线）</translation>
    </message>
    <message>
        <source>Source direction, in-line</source>
        <translation>震源方向（主测线）</translation>
    </message>
    <message>
        <source>Source measurement mantissa</source>
        <translation>震源量值尾数</translation>
    </message>
    <message>
        <source>Source measurement exponent</source>
        <translation>震源量值指数</translation>
    </message>
    <message>
        <source>Source measurement unit</source>
        <translation>震源量值单位</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>未分配</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业号</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>测线号</translation>
    </message>
    <message>
        <source>Reel</source>
        <translation>卷号</translation>
    </message>
    <message>
        <source>Traces per ensemble</source>
        <translation>每道集道数</translation>
    </message>
    <message>
        <source>Auxiliary traces</source>
        <translation>辅助道数</translation>
    </message>
    <message>
        <source>Original interval</source>
        <translation>原始采样间隔</translation>
    </message>
    <message>
        <source>Original samples</source>
        <translation>原始采样数</translation>
    </message>
    <message>
        <source>Format code</source>
        <translation>格式码</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>覆盖次数</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>分选方式</translation>
    </message>
    <message>
        <source>Vertical sum</source>
        <translation>垂直叠加</translation>
    </message>
    <message>
        <source>Sweep channel</source>
        <translation>扫描信号道</translation>
    </message>
    <message>
        <source>Gain recovered</source>
        <translation>增益已恢复</translation>
    </message>
    <message>
        <source>Amplitude recovery</source>
        <translation>振幅恢复方法</translation>
    </message>
    <message>
        <source>Length unit</source>
        <translation>长度单位</translation>
    </message>
    <message>
        <source>Impulse polarity</source>
        <translation>脉冲极性</translation>
    </message>
    <message>
        <source>Vibratory polarity</source>
        <translation>可控震源极性</translation>
    </message>
    <message>
        <source>%1 takes m, km or ft, not &apos;%2&apos;.</source>
        <translation>%1 可取 m、km 或 ft，而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 of %2 lies beyond the Earth</source>
        <translation>%1 为 %2，超出了地球范围</translation>
    </message>
    <message>
        <source>names no unit, and values such as %1 could be kilometres</source>
        <translation>未注明单位，而 %1 这样的值可能是千米</translation>
    </message>
    <message>
        <source>names a unit that is not known</source>
        <translation>所注单位无法识别</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; %3. Put the unit in the heading, as in %4_km.</source>
        <translation>%1：列“%2”%3。请在列名中注明单位，如 %4_km。</translation>
    </message>
    <message>
        <source>%1 of %2 is beyond %3 degrees</source>
        <translation>%1 为 %2，超过了 %3 度</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; could count up or down. Name it depth_m or elevation_m</source>
        <translation>无法判断列“%1”是向上还是向下为正。请将其命名为 depth_m 或 elevation_m</translation>
    </message>
    <message>
        <source>the station has no name</source>
        <translation>台站没有名称</translation>
    </message>
    <message>
        <source>it lists no stations</source>
        <translation>其中没有台站</translation>
    </message>
    <message>
        <source>station %1 is listed twice, in different places</source>
        <translation>台站 %1 出现了两次，且位置不同</translation>
    </message>
    <message>
        <source>%1: station %2 has no valid latitude and longitude.</source>
        <translation>%1：台站 %2 没有有效的经纬度。</translation>
    </message>
    <message>
        <source>%1 is XML, but not StationXML with stations in it.</source>
        <translation>%1 是 XML，但不是含有台站的 StationXML。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>%1 traces do not make receivers of %2 components. Check %3 and %4.</source>
        <translation>%1 道无法组成 %2 分量的检波器。请检查 %3 和 %4。</translation>
    </message>
    <message>
        <source>%1 takes the letters E, N and Z, or X, Y and Z, each at most once; not &apos;%2&apos;.</source>
        <translation>%1 可用字母 E、N、Z 或 X、Y、Z，每个最多一次；不能是“%2”。</translation>
    </message>
    <message>
        <source>a record may have up to %1 traces, and this one has more</source>
        <translation>一个记录最多 %1 道，此记录已超出</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>no disk has room for a record this long</source>
        <translation>没有磁盘能容纳这么长的记录</translation>
    </message>
    <message>
        <source>samples lose precision, since the format holds only 32-bit floats</source>
        <translation>该格式只支持 32 位浮点数，采样精度会降低</translation>
    </message>
    <message>
        <source>The suffix of %1 names no format. Use one of %2.</source>
        <translation>%1 的扩展名不对应任何格式。请使用以下之一：%2。</translation>
    </message>
    <message>
        <source>a window does not fit the record that was announced</source>
        <translation>某个时窗与事先声明的记录不符</translation>
    </message>
    <message>
        <source>it got %1 of its %2 samples</source>
        <translation>%2 个采样中只收到 %1 个</translation>
    </message>
    <message>
        <source>%1 does not keep the extra headers or the event, calibration and timing blockettes of its miniSEED source.</source>
        <translation>%1 不保留源 miniSEED 的附加头段以及事件、标定和授时子块。</translation>
    </message>
    <message>
        <source>%1 is an input, and an input is never replaced. Choose another name for the output.</source>
        <translation>%1 是输入文件，输入文件绝不会被覆盖。请为输出另选名称。</translation>
    </message>
    <message>
        <source>%1 exists.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>这是一个文件夹</translation>
    </message>
    <message>
        <source>it is a pipe or a device, not a file</source>
        <translation>这是管道或设备，而不是文件</translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation>它受写保护</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>其所在文件夹不存在</translation>
    </message>
    <message>
        <source>Two outputs cannot both be %1.</source>
        <translation>两个输出不能都是 %1。</translation>
    </message>
    <message>
        <source>Cannot write %1: it needs %2 MB of space, and the disk has %3 MB left.</source>
        <translation>无法写入 %1：需要 %2 MB 空间，而磁盘只剩 %3 MB。</translation>
    </message>
    <message>
        <source>a header is cut short</source>
        <translation>头段不完整</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>无法打开 %1：%2。</translation>
    </message>
    <message>
        <source>Cannot open %1: it is a folder, not a file.</source>
        <translation>无法打开 %1：它是文件夹，而不是文件。</translation>
    </message>
    <message>
        <source>Cannot open %1: it is a pipe or a device, not a file.</source>
        <translation>无法打开 %1：它是管道或设备，而不是文件。</translation>
    </message>
    <message>
        <source>%1 has changed since it was opened. Open it again.</source>
        <translation>%1 在打开后已被更改。请重新打开。</translation>
    </message>
    <message>
        <source>Cannot list the folder %1: %2.</source>
        <translation>无法列出文件夹 %1：%2。</translation>
    </message>
    <message>
        <source>no line names the columns. Add a header with some of %1</source>
        <translation>没有列名行。请添加表头，可用列名：%1</translation>
    </message>
    <message>
        <source>a quote is never closed</source>
        <translation>引号没有闭合</translation>
    </message>
    <message>
        <source>it has %1 cells, but the header has %2. A cell with the delimiter in it needs quotes</source>
        <translation>该行有 %1 个单元格，而表头有 %2 个。含分隔符的单元格须加引号</translation>
    </message>
    <message>
        <source>there is no column &apos;%1&apos;. Its columns are %2</source>
        <translation>没有列“%1”。现有的列为 %2</translation>
    </message>
    <message>
        <source>the comma in %1 &apos;%2&apos; could mark decimals or thousands. Write it with a point or without</source>
        <translation>%1“%2”中的逗号既可能是小数点也可能是千位分隔符。请改用小数点或去掉逗号</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 为空</translation>
    </message>
    <message>
        <source>%1 is &apos;%2&apos;, which is not a number</source>
        <translation>%1 为“%2”，不是数字</translation>
    </message>
    <message>
        <source>%1 is &apos;%2&apos;, which is not a time such as 2024-06-29T18:42:10.25Z</source>
        <translation>%1 为“%2”，不是形如 2024-06-29T18:42:10.25Z 的时间</translation>
    </message>
    <message>
        <source>%1, line %2: %3.</source>
        <translation>%1，第 %2 行：%3。</translation>
    </message>
    <message>
        <source>The C library&apos;s character set converters are not installed.</source>
        <translation>未安装 C 库的字符集转换器。</translation>
    </message>
    <message>
        <source>%1 is larger than 1 GiB, the most that is read as text.</source>
        <translation>%1 大于 1 GiB，超过了文本文件的读取上限。</translation>
    </message>
    <message>
        <source>%1 is not a text file. If it is a spreadsheet, save it as CSV.</source>
        <translation>%1 不是文本文件。如果是电子表格，请另存为 CSV。</translation>
    </message>
    <message>
        <source>%1 is not a text file.</source>
        <translation>%1 不是文本文件。</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
        <translation>%1 不是 UTF-8 编码，已按 Windows-1252 读取。若名称显示有误，请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>this &lt;%1&gt; has no &lt;%2&gt;.</source>
        <translation>此 &lt;%1&gt; 缺少 &lt;%2&gt;。</translation>
    </message>
    <message>
        <source>this &lt;%1&gt; holds no number.</source>
        <translation>此 &lt;%1&gt; 中没有数字。</translation>
    </message>
    <message>
        <source>the %1 &apos;%2&apos; is not a number.</source>
        <translation>%1“%2”不是数字。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a time such as 2024-01-31T14:05:07.25Z.</source>
        <translation>“%1”不是形如 2024-01-31T14:05:07.25Z 的时间。</translation>
    </message>
    <message>
        <source>this is not valid XML (%1).</source>
        <translation>这不是有效的 XML（%1）。</translation>
    </message>
    <message>
        <source>the encoding %1 cannot be read. Save the file as UTF-8.</source>
        <translation>无法读取编码 %1。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>There is not enough memory. Try a shorter window or fewer channels.</source>
        <translation>内存不足。请尝试更短的时窗或更少的通道。</translation>
    </message>
    <message>
        <source>The job failed and gave no reason.</source>
        <translation>任务失败，且未给出原因。</translation>
    </message>
    <message>
        <source>No channel carries a signal here, so the result is zero.</source>
        <translation>此处没有任何通道带有信号，因此结果为零。</translation>
    </message>
    <message>
        <source>%1 was skipped where too few receivers carry a signal. %2</source>
        <translation>%1 在有信号的检波器过少之处已被跳过。%2</translation>
    </message>
    <message>
        <source>%1 cannot run on %2. %3</source>
        <translation>%1 无法处理%2。%3</translation>
    </message>
    <message>
        <source>the noise record</source>
        <translation>噪声记录</translation>
    </message>
    <message>
        <source>this record</source>
        <translation>此记录</translation>
    </message>
    <message>
        <source>The noise window lies outside the record, which is %1 s long.</source>
        <translation>噪声时窗位于记录之外，记录长 %1 s。</translation>
    </message>
    <message>
        <source>Nothing was written, since the chosen time lies outside the record.</source>
        <translation>所选时间位于记录之外，未写入任何内容。</translation>
    </message>
    <message>
        <source>Locating takes at least 4 picks at 2 or more places, and this event has %1 at %2.</source>
        <translation>定位至少需要 2 个以上位置的 4 个拾取，而此事件在 %2 个位置只有 %1 个。</translation>
    </message>
    <message>
        <source>%1 Outliers and stations that the geometry lacks do not count.</source>
        <translation>%1离群值和观测系统中没有的台站不计入。</translation>
    </message>
    <message>
        <source>Following a moveout takes at least 4 receivers, and the record has %1.</source>
        <translation>追踪时差至少需要 4 个检波器，而记录只有 %1 个。</translation>
    </message>
    <message>
        <source>pick: at this sampling rate &apos;frequency&apos; can be at most %1 Hz.</source>
        <translation>pick：在此采样率下，“frequency”最高为 %1 Hz。</translation>
    </message>
    <message>
        <source>Locating takes the receivers&apos; positions.</source>
        <translation>定位需要检波器位置。</translation>
    </message>
    <message>
        <source>Locating takes a velocity model.</source>
        <translation>定位需要速度模型。</translation>
    </message>
    <message>
        <source>Locating takes picks.</source>
        <translation>定位需要拾取结果。</translation>
    </message>
    <message>
        <source>There is no case &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有算例“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>The recipe has no step %1.</source>
        <translation>处理流程中没有第 %1 步。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to several steps. Put the step&apos;s number first, as in %2.%3.</source>
        <translation>“%1”属于多个步骤。请在前面加上步骤编号，如 %2.%3。</translation>
    </message>
    <message>
        <source>The raw record has %1 × %2 samples and the recovered one %3 × %4.</source>
        <translation>原始记录有 %1 × %2 个采样，而恢复记录有 %3 × %4 个。</translation>
    </message>
    <message>
        <source>The truth has %1 channels of %2 samples, but the estimate has %3 of %4. They must agree.</source>
        <translation>真值有 %1 个通道（各 %2 个采样），而估计值有 %3 个（各 %4 个）。两者必须一致。</translation>
    </message>
    <message>
        <source>A sweep takes one parameter, or two different ones.</source>
        <translation>扫描需要一个参数，或两个不同的参数。</translation>
    </message>
    <message>
        <source>The sweep of &apos;%1&apos; has no values.</source>
        <translation>“%1”的扫描没有取值。</translation>
    </message>
    <message>
        <source>The noise is silent wherever the record has samples, so no scale gives it an SNR.</source>
        <translation>在记录有采样之处噪声均为零，任何比例都无法得到该信噪比。</translation>
    </message>
    <message>
        <source>The record has %1 channels of %2 samples, but the noise has %3 of %4. They must agree.</source>
        <translation>记录有 %1 个通道（各 %2 个采样），而噪声有 %3 个（各 %4 个）。两者必须一致。</translation>
    </message>
    <message>
        <source>A synthetic record needs receivers, samples and a spacing above zero, and vp above vs above zero.</source>
        <translation>合成记录的检波器数、采样数和间距须大于零，且 vp &gt; vs &gt; 0。</translation>
    </message>
    <message>
        <source>The event&apos;s frequency must lie between zero and half the sampling rate.</source>
        <translation>事件频率必须介于零和采样率的一半之间。</translation>
    </message>
    <message>
        <source>Events left out, as they have no detection: %1.</source>
        <translation>因没有检测结果而略去的事件：%1。</translation>
    </message>
    <message>
        <source>Events left out, as they have no picks: %1.</source>
        <translation>因没有拾取而略去的事件：%1。</translation>
    </message>
    <message>
        <source>Events left out, as they have no location: %1.</source>
        <translation>因没有定位而略去的事件：%1。</translation>
    </message>
    <message>
        <source>Events left out, as their location lists no residuals: %1.</source>
        <translation>因定位结果不含残差而略去的事件：%1。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no format of catalogue. Choose from: %2.</source>
        <translation>“%1”不是事件目录格式。可选：%2。</translation>
    </message>
    <message>
        <source>The name %1 does not say its format. End it in %2, .xml, .qml, .obs or .csv.</source>
        <translation>无法从名称 %1 判断格式。请以 %2、.xml、.qml、.obs 或 .csv 结尾。</translation>
    </message>
    <message>
        <source>%1 is a project, and no other format replaces one.</source>
        <translation>%1 是项目文件，不能被其他格式覆盖。</translation>
    </message>
    <message>
        <source>The recipe in %1</source>
        <translation>%1 中的处理流程</translation>
    </message>
    <message>
        <source>%1 was opened only to be read.</source>
        <translation>%1 以只读方式打开。</translation>
    </message>
    <message>
        <source>%1 cannot be changed: %2.</source>
        <translation>%1 无法修改：%2。</translation>
    </message>
    <message>
        <source>%1 is open elsewhere. Close it there to change it here.</source>
        <translation>%1 已在别处打开。请先在那里关闭，才能在此修改。</translation>
    </message>
    <message>
        <source>%1 cannot be locked: %2.</source>
        <translation>%1 无法锁定：%2。</translation>
    </message>
    <message>
        <source>%1 is not an Undertone project.</source>
        <translation>%1 不是 Undertone 项目。</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Undertone, in format %2, and this one reads up to format %3. It was left as it is. Update Undertone to open it.</source>
        <translation>%1 由更新版本的 Undertone 以格式 %2 保存，而本版本最高只能读取格式 %3。文件未作改动。请升级 Undertone 后再打开。</translation>
    </message>
    <message>
        <source>Another program is using it: close that, and try again.</source>
        <translation>另一个程序正在使用它：请关闭该程序后重试。</translation>
    </message>
    <message>
        <source>Make room on the disk, and try again.</source>
        <translation>请腾出磁盘空间后重试。</translation>
    </message>
    <message>
        <source>If it was moved, open it again. If it or its folder is write-protected, save a copy elsewhere.</source>
        <translation>如果文件已被移动，请重新打开。如果文件或其文件夹受写保护，请在别处保存副本。</translation>
    </message>
    <message>
        <source>Restore it from a backup.</source>
        <translation>请从备份中恢复。</translation>
    </message>
    <message>
        <source>A velocity model needs at least one layer.</source>
        <translation>速度模型至少需要一层。</translation>
    </message>
    <message>
        <source>The layer at %1 m needs 0 &lt; vs &lt; vp, but has vp %2 and vs %3 m/s.</source>
        <translation>%1 m 处的地层须满足 0 &lt; vs &lt; vp，但 vp 为 %2、vs 为 %3 m/s。</translation>
    </message>
    <message>
        <source>The layer at %1 m must start deeper than the one before it.</source>
        <translation>%1 m 处的地层必须比上一层更深。</translation>
    </message>
    <message>
        <source>The ratio of the power within one period of each receiver&apos;s strongest arrival to the noise power.</source>
        <translation>各检波器最强波至前后一个周期内的功率与噪声功率之比。</translation>
    </message>
    <message>
        <source>Each filter&apos;s contribution to the result. The mix is the one with the least estimated error.</source>
        <translation>各滤波器对结果的贡献。所选组合的估计误差最小。</translation>
    </message>
    <message>
        <source>Interference removed from each channel before filtering, relative to the channel&apos;s rms amplitude.</source>
        <translation>滤波前从各通道去除的干扰，相对于该通道的均方根振幅。</translation>
    </message>
    <message>
        <source>0 preserves the most signal, and 1 removes the most noise. 0.5 aims for the least squared error.</source>
        <translation>0 保留的信号最多，1 去除的噪声最多。0.5 力求平方误差最小。</translation>
    </message>
    <message>
        <source>Removes noise that appears on all channels at once, such as the stripes in DAS data.</source>
        <translation>去除同时出现在所有通道上的噪声，如 DAS 数据中的条纹。</translation>
    </message>
    <message>
        <source>How the channels are averaged into the common trace. The median ignores an event that is on fewer than half of them at a time.</source>
        <translation>由各通道得到公共道的方式。事件同时到达的通道不足一半时，中位数不受其影响。</translation>
    </message>
    <message>
        <source>The duration of the longest spike to remove, from 1 to 64 samples. Automatic: two samples.</source>
        <translation>要去除的最长尖峰的持续时间，1 至 64 个样点。自动：两个样点。</translation>
    </message>
    <message>
        <source>A sample is a spike if it departs from the moving median by this many times the mean difference between successive samples.</source>
        <translation>样点偏离滑动中位数达到相邻样点平均差值的此倍数时，即视为尖峰。</translation>
    </message>
    <message>
        <source>The degree of the polynomial: 0 removes the mean, and 1 a straight line.</source>
        <translation>多项式的次数：0 去除均值，1 去除直线。</translation>
    </message>
    <message>
        <source>The f-k spectrum of the selected trace&apos;s component, before filtering. Positive wavenumbers travel toward later receivers.</source>
        <translation>所选道所在分量在滤波前的 f-k 谱。正波数表示向后面的检波器传播。</translation>
    </message>
    <message>
        <source>Faster waves are removed, including noise that reaches all receivers at once. Automatic, or at the maximum: no upper limit.</source>
        <translation>去除更快的波，包括同时到达所有检波器的噪声。自动或取最大值时不设上限。</translation>
    </message>
    <message>
        <source>The width of the taper at each velocity limit, as a fraction of that velocity. Sharp edges ring.</source>
        <translation>各速度界限处过渡带的宽度，以该速度的比例表示。边缘过陡会产生振铃。</translation>
    </message>
    <message>
        <source>&apos;forward&apos; keeps only waves that travel from the first receiver to the last, and &apos;backward&apos; only the reverse.</source>
        <translation>“正向”仅保留从第一个检波器传向最后一个的波，“反向”仅保留方向相反的波。</translation>
    </message>
    <message>
        <source>The distance between receivers. Automatic: from the geometry, or 10 m without one.</source>
        <translation>检波器之间的距离。自动：取自观测系统，没有时为 10 m。</translation>
    </message>
    <message>
        <source>The length of the median in time, up to 255 samples. 0 switches it off. Automatic: a quarter of the dominant period.</source>
        <translation>时间方向的中值窗长，最多 255 个样点。0 表示关闭。自动：主周期的四分之一。</translation>
    </message>
    <message>
        <source>The fundamental frequency of the hum. Automatic: 50 or 60 Hz, whichever is stronger.</source>
        <translation>工频干扰的基频。自动：50 Hz 或 60 Hz 中较强者。</translation>
    </message>
    <message>
        <source>The width of each notch at half amplitude. A wider notch copes with a drifting frequency, but removes more signal.</source>
        <translation>各陷波的半幅宽度。越宽越能适应频率漂移，但去除的信号也越多。</translation>
    </message>
    <message>
        <source>The duration of each patch. Automatic: eight dominant periods.</source>
        <translation>各子块的时间长度。自动：八个主周期。</translation>
    </message>
    <message>
        <source>The number of receivers in each patch. Arrivals should be nearly straight over this many.</source>
        <translation>每个子块中的检波器数。在此范围内波至应近似为直线。</translation>
    </message>
    <message>
        <source>How many plane waves to keep in a patch. The rank is kept below half the number of receivers in the patch.</source>
        <translation>每个子块保留的平面波个数。秩始终小于子块中检波器数的一半。</translation>
    </message>
    <message>
        <source>The eigenvalues of the selected receiver&apos;s reference channels, one faint line per frequency. Only those above the cut predict noise.</source>
        <translation>所选检波器参考道的特征值，每个频率一条浅色线。只有高于截断值的用于预测噪声。</translation>
    </message>
    <message>
        <source>Fraction of the largest</source>
        <translation>与最大值之比</translation>
    </message>
    <message>
        <source>The length of the spectral window, which should be several times the noise&apos;s travel time across the reference channels. Automatic: 0.3 s, or less where there is little noise to learn from.</source>
        <translation>谱窗长度，应为噪声穿过各参考道所需走时的数倍。自动：0.3 s，可供学习的噪声较少时更短。</translation>
    </message>
    <message>
        <source>How many channels of the nearest other receivers serve as references to predict a receiver&apos;s noise. Automatic: 36, or 18 with under 30 windows of noise.</source>
        <translation>用最近的其他检波器的多少个通道作为参考道来预测某检波器的噪声。自动：36，噪声不足 30 个时窗时为 18。</translation>
    </message>
    <message>
        <source>Eigenvalues below this fraction of the largest are left out. A lower cut removes more noise, and distorts events more.</source>
        <translation>舍去与最大值之比低于此值的特征值。截断越低，去噪越多，事件畸变也越大。</translation>
    </message>
    <message>
        <source>Each pass removes weaker arrivals from the reference channels, so that they are not subtracted as noise. The published method has none.</source>
        <translation>每一遍从参考道中剔除更弱的波至，以免其被当作噪声减去。原文方法没有此步骤。</translation>
    </message>
    <message>
        <source>The weight of this scale in the manual reconstruction.</source>
        <translation>手动重构时此尺度的权重。</translation>
    </message>
    <message>
        <source>Reconstructs each trace from its broader peaks and troughs, and mutes the noise between events.</source>
        <translation>用较宽的波峰和波谷重构各道，并切除事件之间的噪声。</translation>
    </message>
    <message>
        <source>The finest of the seven scales to keep. The finest scales hold mostly noise.</source>
        <translation>七个尺度中要保留的最细尺度。最细的尺度主要是噪声。</translation>
    </message>
    <message>
        <source>The broadest scale to keep. The seventh is the remainder of the trace.</source>
        <translation>要保留的最粗尺度。第七个尺度是该道的剩余部分。</translation>
    </message>
    <message>
        <source>How the scales are weighted. &apos;joint&apos; fits them together and gates the result; &apos;shaping&apos; fits each separately, as published; &apos;manual&apos; and &apos;varimax&apos; use constant weights.</source>
        <translation>各尺度的加权方式。“联合”同时拟合各尺度并对结果加门控；“整形”按原文逐个拟合；“手动”和“方差最大”使用常数权重。</translation>
    </message>
    <message>
        <source>The shape of the structuring element. The published one is a semicircle; flat is the fastest.</source>
        <translation>结构元素的形状。原文为半圆；扁平元素最快。</translation>
    </message>
    <message>
        <source>How the elements grow. With &apos;doubling&apos;, each smooths the previous level; with &apos;linear&apos;, as published, each smooths the original trace.</source>
        <translation>元素增大的方式。“倍增”时各元素平滑上一层；“线性”时按原文各自平滑原始道。</translation>
    </message>
    <message>
        <source>The radius of the finest element, at least one sample.</source>
        <translation>最细元素的半径，至少一个样点。</translation>
    </message>
    <message>
        <source>The height of the finest triangle or semicircle, as a fraction of the trace&apos;s peak. Element k is k times as high.</source>
        <translation>最细的三角形或半圆的高度，以该道峰值的比例表示。第 k 个元素的高度为其 k 倍。</translation>
    </message>
    <message>
        <source>Smallest moveout</source>
        <translation>最小时差</translation>
    </message>
    <message>
        <source>The largest delay across the array. Automatic: the array&apos;s length divided by the slowest velocity, or one period per receiver without geometry.</source>
        <translation>跨台阵的最大时差。自动：台阵长度除以最低速度；没有观测系统时为每个检波器一个周期。</translation>
    </message>
    <message>
        <source>The first apex position to try, in array lengths from the array&apos;s centre. -0.5 is at the first receiver.</source>
        <translation>尝试的第一个顶点位置，自台阵中心起以台阵长度计。-0.5 位于第一个检波器。</translation>
    </message>
    <message>
        <source>The last apex position to try, in array lengths from the array&apos;s centre. 0.5 is at the last receiver.</source>
        <translation>尝试的最后一个顶点位置，自台阵中心起以台阵长度计。0.5 位于最后一个检波器。</translation>
    </message>
    <message>
        <source>The output is zero in stretches where the envelope stack never reaches this many standard deviations of the noise.</source>
        <translation>包络叠加值始终未达到噪声标准差此倍数的时段，输出为零。</translation>
    </message>
    <message>
        <source>Only parabolas whose stack exceeds this many standard deviations of the noise are fitted.</source>
        <translation>仅拟合叠加值超过噪声标准差此倍数的抛物线。</translation>
    </message>
    <message>
        <source>How many parabolas are fitted at each time, strongest first. More take longer.</source>
        <translation>每个时刻拟合的抛物线条数，从最强的开始。条数越多耗时越长。</translation>
    </message>
    <message>
        <source>Interpolate dead channels</source>
        <translation>死道插值</translation>
    </message>
    <message>
        <source>Interpolates dead and muted channels from the fitted model, and marks them.</source>
        <translation>根据拟合的模型对死道和已屏蔽通道插值，并加以标记。</translation>
    </message>
    <message>
        <source>&apos;robust&apos; normalises each envelope by its noise. &apos;published&apos; normalises it by its peak, and uses the paper&apos;s weights with α1 and α2.</source>
        <translation>“稳健”按噪声归一化各包络。“原文”按峰值归一化，并使用论文中含 α1 和 α2 的权重。</translation>
    </message>
    <message>
        <source>The published detection threshold, as a fraction of the number of receivers.</source>
        <translation>原文的检测阈值，以检波器数量的比例表示。</translation>
    </message>
    <message>
        <source>The published support threshold, as a fraction of the number of receivers.</source>
        <translation>原文的支撑阈值，以检波器数量的比例表示。</translation>
    </message>
    <message>
        <source>Each receiver&apos;s normalised envelope of all its components, clipped at 20. These are stacked along the parabolas.</source>
        <translation>各检波器所有分量的归一化包络，上限为 20。它们沿抛物线叠加。</translation>
    </message>
    <message>
        <source>Length of the spectral window. A short one follows sharp arrivals; a long one separates close frequencies.</source>
        <translation>谱窗长度。短窗能跟随尖锐的波至，长窗能分辨相近的频率。</translation>
    </message>
    <message>
        <source>The number of passes. Each after the first computes its gain from the previous estimate.</source>
        <translation>迭代遍数。第一遍之后，每一遍的增益都由上一次的估计算出。</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency. The window&apos;s length is given in its periods.</source>
        <translation>事件的主频。窗长以其周期计。</translation>
    </message>
    <message>
        <source>Power above this many times the running minimum counts as signal, and does not update the noise estimate.</source>
        <translation>功率超过滑动最小值的此倍数即视为信号，不用于更新噪声估计。</translation>
    </message>
    <message>
        <source>The length of the spectral window. Automatic: two dominant periods.</source>
        <translation>谱窗长度。自动：两个主周期。</translation>
    </message>
    <message>
        <source>The step between windows, from a fiftieth to half of their length. Automatic: a quarter.</source>
        <translation>相邻时窗的间隔，为窗长的五十分之一至二分之一。自动：四分之一。</translation>
    </message>
    <message>
        <source>Singular values below this multiple of the noise edge, the largest singular value of noise alone, are dropped. Automatic: by the threshold rule.</source>
        <translation>舍去低于噪声边界（纯噪声的最大奇异值）此倍数的奇异值。自动：按阈值规则。</translation>
    </message>
    <message>
        <source>Where the automatic threshold lies: at the largest singular value of noise alone or, as published, where the averaged singular values level off.</source>
        <translation>自动阈值的位置：纯噪声的最大奇异值，或按原文取平均奇异值趋于平缓之处。</translation>
    </message>
    <message>
        <source>How singular values above the threshold shrink. &apos;soft&apos;, as published, subtracts the threshold; &apos;hard&apos; leaves them unchanged; &apos;optimal&apos; lies between the two.</source>
        <translation>高于阈值的奇异值的收缩方式。“软阈值”按原文减去阈值；“硬阈值”保持原值；“最优”介于两者之间。</translation>
    </message>
    <message>
        <source>Each pass filters the data again, with Wiener gains from the previous estimate. The published method has none.</source>
        <translation>每一遍用上一次估计得到的维纳增益重新滤波。原文方法没有此步骤。</translation>
    </message>
    <message>
        <source>How the noise is whitened: by the noise model&apos;s spectrum, by an autoregressive filter of each trace as published, or not at all.</source>
        <translation>噪声的白化方式：使用噪声模型的谱，按原文使用各道的自回归滤波器，或不白化。</translation>
    </message>
    <message>
        <source>The length, in spectral windows, of the overlapping blocks that are decomposed separately.</source>
        <translation>单独分解的各重叠数据块的长度，以谱窗个数计。</translation>
    </message>
    <message>
        <source>The noise tracker&apos;s smoothing factor for the power of successive blocks. Higher values adapt more slowly.</source>
        <translation>噪声跟踪器对相继数据块功率的平滑系数。值越大，适应越慢。</translation>
    </message>
    <message>
        <source>The tracker&apos;s smoothing factor for the probability that a signal is present.</source>
        <translation>跟踪器对信号存在概率的平滑系数。</translation>
    </message>
    <message>
        <source>The tracker&apos;s smoothing factor for the noise spectrum. At 1 the noise model stays fixed.</source>
        <translation>跟踪器对噪声谱的平滑系数。为 1 时噪声模型保持不变。</translation>
    </message>
    <message>
        <source>Below the band split, power this many times the running minimum counts as signal.</source>
        <translation>在分界频率以下，功率达到滑动最小值的此倍数即视为信号。</translation>
    </message>
    <message>
        <source>Above the band split, power this many times the running minimum counts as signal.</source>
        <translation>在分界频率以上，功率达到滑动最小值的此倍数即视为信号。</translation>
    </message>
    <message>
        <source>Reduces ringing and spikes that are outliers across the array to the array&apos;s median amplitude.</source>
        <translation>将台阵中属于离群值的振铃和尖峰压低到台阵的振幅中位数。</translation>
    </message>
    <message>
        <source>The length of the spectral window. Long windows isolate ringing, and short ones spikes. Automatic: 0.3 s, or a quarter of a shorter record.</source>
        <translation>谱窗长度。长窗分离振铃，短窗分离尖峰。自动：0.3 s，记录较短时为其四分之一。</translation>
    </message>
    <message>
        <source>The step between windows, from a tenth to half of their length. Automatic: a quarter.</source>
        <translation>相邻时窗的间隔，为窗长的十分之一至二分之一。自动：四分之一。</translation>
    </message>
    <message>
        <source>How many receivers on each side to compare with. An amplitude is kept if two of them record a similar one. 0, as published, clips strong events.</source>
        <translation>每侧参与比较的检波器数。若其中两个记录到相近的振幅，则保留该振幅。0 为原文做法，会削减强事件。</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency. Automatic: every octave from a fifth to an eightieth of the sampling rate is searched.</source>
        <translation>事件的主频。自动：搜索从采样率的五分之一到八十分之一的每个倍频程。</translation>
    </message>
    <message>
        <source>For dense lines and DAS: finds waveforms that are coherent from trace to trace.</source>
        <translation>用于密集测线和 DAS：寻找道间相干的波形。</translation>
    </message>
    <message>
        <source>How many receivers must trigger. Automatic: the square root of the number of receivers, and at least three.</source>
        <translation>须触发的检波器个数。自动：其总数的平方根，且至少三个。</translation>
    </message>
    <message>
        <source>The time within which the receivers must trigger. Automatic: from the distances between receivers.</source>
        <translation>各检波器须在此时间内触发。自动：由检波器间距确定。</translation>
    </message>
    <message>
        <source>The length of the long-term average, in periods. That average is never taken below the background noise level.</source>
        <translation>长时平均的长度，以周期计。该平均不会低于背景噪声水平。</translation>
    </message>
    <message>
        <source>The fraction of the removed noise that is added back after denoising, so that events are measured against a noise level.</source>
        <translation>去噪后加回的已去除噪声的比例，使事件有噪声水平作为衡量基准。</translation>
    </message>
    <message>
        <source>The sampling rate, for files that have none. A file&apos;s own rate wins.</source>
        <translation>用于未给出采样率的文件。文件自带的采样率优先。</translation>
    </message>
    <message>
        <source>as the files say</source>
        <translation>按文件所述</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>台阵</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>采样</translation>
    </message>
    <message>
        <source>Keep channels at</source>
        <translation>保留的采样率</translation>
    </message>
    <message>
        <source>Where the files mix sampling rates, open only the channels with this one.</source>
        <translation>文件含多种采样率时，仅打开此采样率的通道。</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>任意采样率</translation>
    </message>
    <message>
        <source>Resample to</source>
        <translation>重采样到</translation>
    </message>
    <message>
        <source>Bring every channel to this rate, on one grid.</source>
        <translation>将所有通道重采样到此采样率和同一时间网格。</translation>
    </message>
    <message>
        <source>no resampling</source>
        <translation>不重采样</translation>
    </message>
    <message>
        <source>Trace layout</source>
        <translation>道的排列</translation>
    </message>
    <message>
        <source>How traces form receivers, where the file does not name them.</source>
        <translation>文件未命名检波器时，各道组成检波器的方式。</translation>
    </message>
    <message>
        <source>Component order</source>
        <translation>分量顺序</translation>
    </message>
    <message>
        <source>The order of the components in the file, such as ZNE or XYZ. It also names channels 1, 2 and 3.</source>
        <translation>文件中分量的顺序，如 ZNE 或 XYZ。也用于命名通道 1、2、3。</translation>
    </message>
    <message>
        <source>ENZ</source>
        <translation>ENZ</translation>
    </message>
    <message>
        <source>Geometry file</source>
        <translation>观测系统文件</translation>
    </message>
    <message>
        <source>The receivers&apos; positions: a table of stations, or StationXML.</source>
        <translation>检波器的位置：台站表或 StationXML。</translation>
    </message>
    <message>
        <source>as the headers say</source>
        <translation>按头信息所述</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Unit of the table</source>
        <translation>表格单位</translation>
    </message>
    <message>
        <source>The unit of the table&apos;s columns whose headings name none.</source>
        <translation>表头未注明单位的列所用的单位。</translation>
    </message>
    <message>
        <source>Even spacing</source>
        <translation>等间距</translation>
    </message>
    <message>
        <source>Without a geometry file: the receivers form an even line or string.</source>
        <translation>没有观测系统文件时：检波器构成等间距的测线或井中检波器串。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Of several records or stretches of data, open this one, counting from 1.</source>
        <translation>有多个记录或数据段时，打开其中的第几个，从 1 起算。</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Leave out what comes before this time.</source>
        <translation>略去此时间之前的数据。</translation>
    </message>
    <message>
        <source>the first sample</source>
        <translation>第一个样点</translation>
    </message>
    <message>
        <source>Times are seconds into the record, or ISO 8601 such as 2024-06-29T18:42:10Z.</source>
        <translation>时间为自记录起点的秒数，或 ISO 8601 格式，如 2024-06-29T18:42:10Z。</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Leave out this time and what follows.</source>
        <translation>略去此时间及之后的数据。</translation>
    </message>
    <message>
        <source>the last sample</source>
        <translation>最后一个样点</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>The ids of the channels to open, parted by commas. * and ? match anything, as in *.SKR*.</source>
        <translation>要打开的通道标识，以逗号分隔。* 和 ? 为通配符，如 *.SKR*。</translation>
    </message>
    <message>
        <source>SEG-Y headers</source>
        <translation>SEG-Y 道头</translation>
    </message>
    <message>
        <source>the usual place</source>
        <translation>标准位置</translation>
    </message>
    <message>
        <source>For SEG-Y and SU files that keep a word in an unusual place: its first byte in the trace header, from 1. Add :2 for a word of two bytes, as in 29:2.</source>
        <translation>用于道头字位置不标准的 SEG-Y 和 SU 文件：填写其在道头中的起始字节，从 1 起算。两字节的字加 :2，如 29:2。</translation>
    </message>
    <message>
        <source>Traces per record</source>
        <translation>每个记录的道数</translation>
    </message>
    <message>
        <source>The traces in each record of a SEG-Y or SU file that holds several.</source>
        <translation>SEG-Y 或 SU 文件含多个记录时，每个记录的道数。</translation>
    </message>
    <message>
        <source>single</source>
        <translation>单道</translation>
    </message>
    <message>
        <source>interleaved</source>
        <translation>交错</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>分块</translation>
    </message>
    <message>
        <source>As the files say</source>
        <translation>按文件所述</translation>
    </message>
    <message>
        <source>One trace each</source>
        <translation>每个检波器一道</translation>
    </message>
    <message>
        <source>Interleaved (ENZ ENZ …)</source>
        <translation>交错 (ENZ ENZ …)</translation>
    </message>
    <message>
        <source>In blocks (EE… NN… ZZ…)</source>
        <translation>分块 (EE… NN… ZZ…)</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>ft</translation>
    </message>
    <message>
        <source>As the headings say</source>
        <translation>按表头所述</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>米</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>千米</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>No hypocentre is placed above this depth. Automatic: the datum, or the highest receiver if that is higher.</source>
        <translation>震源不会被定位到此深度以上。自动：基准面；若最高的检波器更高，则取后者。</translation>
    </message>
    <message>
        <source>Geiger</source>
        <translation>盖革法</translation>
    </message>
    <message>
        <source>Geiger&apos;s method with outlier weighting, started from a grid search. It gives a hypocentre and its confidence ellipsoid.</source>
        <translation>带离群值加权的盖革法，以网格搜索结果为初值。给出震源位置及其置信椭球。</translation>
    </message>
    <message>
        <source>Minimum SNR</source>
        <translation>最低信噪比</translation>
    </message>
    <message>
        <source>Onsets</source>
        <translation>初至</translation>
    </message>
    <message>
        <source>Times each onset by the Akaike information criterion (AIC), and along a well or line also by cross-correlation.</source>
        <translation>用赤池信息准则 (AIC) 确定各初至的时间；沿井或测线时还使用互相关。</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>检测器</translation>
    </message>
    <message>
        <source>How events are detected</source>
        <translation>检测事件的方式</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>拾取器</translation>
    </message>
    <message>
        <source>How P and S are found and timed</source>
        <translation>寻找 P 波和 S 波并确定其到时的方式</translation>
    </message>
    <message>
        <source>Locator</source>
        <translation>定位器</translation>
    </message>
    <message>
        <source>How hypocentres are found</source>
        <translation>确定震源位置的方式</translation>
    </message>
    <message>
        <source>Source measures</source>
        <translation>震源参数测定</translation>
    </message>
    <message>
        <source>Which source parameters are measured for each located event</source>
        <translation>对每个已定位事件测定哪些震源参数</translation>
    </message>
    <message>
        <source>How well the injected event is recovered at each setting.</source>
        <translation>各设置下注入事件的恢复效果。</translation>
    </message>
    <message>
        <source>Relative magnitude</source>
        <translation>相对震级</translation>
    </message>
    <message>
        <source>An uncalibrated magnitude from peak amplitudes and distances, to compare events recorded on the same instruments.</source>
        <translation>由峰值振幅和距离得到的未标定震级，用于比较相同仪器记录的事件。</translation>
    </message>
    <message>
        <source>The source of some events could not be measured. %1</source>
        <translation>部分事件的震源参数无法测定。%1</translation>
    </message>
    <message>
        <source>%1 takes one of %2; not &apos;%3&apos;.</source>
        <translation>%1 须为 %2 之一，不能是“%3”。</translation>
    </message>
    <message>
        <source>%1 takes a whole number of %2 or more, not &apos;%3&apos;.</source>
        <translation>%1 须为不小于 %2 的整数，不能是“%3”。</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>%1 须为 %2 至 %3 的数，不能是“%4”。</translation>
    </message>
    <message>
        <source>%1 is dead. Its trace was interpolated from its neighbours.</source>
        <translation>%1 是死道，其波形由相邻道插值得到。</translation>
    </message>
    <message>
        <source>The recovered data must have the channels and the length of the raw data.</source>
        <translation>恢复数据的通道和长度必须与原始数据相同。</translation>
    </message>
    <message>
        <source>This needs the project&apos;s recordings, which are not open.</source>
        <translation>此操作需要项目的数据文件，但它们尚未打开。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes exactly one stage, not %2.</source>
        <translation>“%1”须恰好有一个阶段，而不是 %2 个。</translation>
    </message>
    <message>
        <source>No event was chosen to inject. Choose a window that holds a strong one.</source>
        <translation>未选择要注入的事件。请选择含有强事件的时窗。</translation>
    </message>
    <message>
        <source>The event to inject has %1 channels at %2 Hz, but the record has %3 at %4 Hz. Take it from the same array.</source>
        <translation>要注入的事件有 %1 个通道、%2 Hz，而记录有 %3 个通道、%4 Hz。请取自同一台阵。</translation>
    </message>
    <message>
        <source>The record has no noise to inject an event into. Mark a noise window or give a noise record.</source>
        <translation>记录中没有可供注入事件的噪声。请标记噪声窗或提供噪声记录。</translation>
    </message>
    <message>
        <source>No event stands out of this record, so a generated one was injected.</source>
        <translation>此记录中没有明显的事件，因此注入了合成事件。</translation>
    </message>
    <message>
        <source>The event to inject is zero on every live channel. Choose another, or a longer window.</source>
        <translation>要注入的事件在所有有效通道上均为零。请另选事件或更长的时窗。</translation>
    </message>
    <message>
        <source>The first byte of a word in the SEG-Y trace header.</source>
        <translation>某个字段在 SEG-Y 道头中的起始字节。</translation>
    </message>
    <message>
        <source>record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>receiver</source>
        <translation>检波器</translation>
    </message>
    <message>
        <source>component</source>
        <translation>分量</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>elevation</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>Record number</source>
        <translation>记录号</translation>
    </message>
    <message>
        <source>Receiver number</source>
        <translation>检波器号</translation>
    </message>
    <message>
        <source>Component code</source>
        <translation>分量代码</translation>
    </message>
    <message>
        <source>There is no detector &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有名为“%1”的检测器。可选：%2。</translation>
    </message>
    <message>
        <source>There is no locator &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有名为“%1”的定位器。可选：%2。</translation>
    </message>
    <message>
        <source>There is no picker &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有名为“%1”的拾取器。可选：%2。</translation>
    </message>
    <message>
        <source>There is no source measure &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有名为“%1”的震源测量。可选：%2。</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>误报率</translation>
    </message>
    <message>
        <source>How many events an hour may be due to chance. Automatic: one for every 2,000 picks.</source>
        <translation>每小时允许有多少个事件出于偶然。自动：每 2000 个拾取一个。</translation>
    </message>
    <message>
        <source>Fewest picks</source>
        <translation>最少拾取数</translation>
    </message>
    <message>
        <source>A group with fewer picks is no event. Some source fits any four.</source>
        <translation>拾取数少于此值的组不算事件。任意四个拾取总能被某个震源拟合。</translation>
    </message>
    <message>
        <source>Association</source>
        <translation>震相关联</translation>
    </message>
    <message>
        <source>Stacks the picks along P and S travel times, and gives each to the source that explains it.</source>
        <translation>沿 P 波和 S 波走时叠加拾取，并将每个拾取归于能解释它的震源。</translation>
    </message>
    <message>
        <source>Migration where there are positions and a velocity model. Without them, the Radon stack on a well or line of six or more receivers, and otherwise STA/LTA.</source>
        <translation>有位置和速度模型时用偏移叠加。没有时，井中或测线上有六个以上检波器则用 Radon 叠加，否则用 STA/LTA。</translation>
    </message>
    <message>
        <source>How many detections an hour may be due to chance. It sets the threshold, unless that is given. Automatic: one in 360,000 samples, which is one an hour at 100 Hz.</source>
        <translation>每小时允许有多少次检测出于偶然。未给定阈值时，由它确定阈值。自动：每 360000 个采样一次，即 100 Hz 时每小时一次。</translation>
    </message>
    <message>
        <source>Migration</source>
        <translation>偏移叠加</translation>
    </message>
    <message>
        <source>For any array with positions and a velocity model: stacks onsets along P and S travel times, and tells overlapping events apart.</source>
        <translation>适用于有位置和速度模型的任意台阵：沿 P 波和 S 波走时叠加初至，并能区分相互重叠的事件。</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>外扩距离</translation>
    </message>
    <message>
        <source>How far beyond the outermost stations sources are sought. Automatic: six times the array&apos;s size, up to 40 km or half its size, whichever is larger.</source>
        <translation>在最外侧台站之外多远的范围内搜索震源。自动：台阵尺寸的六倍，上限为 40 km 与台阵尺寸一半中的较大者。</translation>
    </message>
    <message>
        <source>Deepest depth</source>
        <translation>最大深度</translation>
    </message>
    <message>
        <source>No source is sought below this depth. Automatic: the automatic margin below the deepest receiver.</source>
        <translation>不在此深度以下搜索震源。自动：最深检波器的深度加上自动外扩距离。</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency. Automatic: every octave from a fifth of the sampling rate down, while a wavelength fits twice in the array.</source>
        <translation>事件的主频。自动：从采样率的五分之一起向下逐个倍频程选取，只要台阵还能容纳两个波长。</translation>
    </message>
    <message>
        <source>Smallest cell</source>
        <translation>最小网格单元</translation>
    </message>
    <message>
        <source>No cell of the grid is split below this size. Each peak is then fitted, whatever the cell. Automatic: as small as the period and a bound on the work allow.</source>
        <translation>网格单元不会细分到小于此尺寸。无论单元大小，随后都会对每个峰值进行拟合。自动：在周期和计算量上限允许的范围内尽量小。</translation>
    </message>
    <message>
        <source>The time before an onset that it is compared with, in periods of each band.</source>
        <translation>初至之前用于与其比较的时长，以各频带的周期为单位。</translation>
    </message>
    <message>
        <source>Events whose first arrivals are closer than this count as one. Automatic: twenty samples.</source>
        <translation>初至间隔小于此值的事件算作一个。自动：二十个采样。</translation>
    </message>
    <message>
        <source>East</source>
        <translation>东</translation>
    </message>
    <message>
        <source>North</source>
        <translation>北</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>How well a source at each place explains the onsets. A compact peak is a well placed event.</source>
        <translation>各位置上的震源对初至的解释程度。峰值集中表示事件定位良好。</translation>
    </message>
    <message>
        <source>Hypocentre</source>
        <translation>震源位置</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>平面图</translation>
    </message>
    <message>
        <source>East and depth</source>
        <translation>东向与深度</translation>
    </message>
    <message>
        <source>North and depth</source>
        <translation>北向与深度</translation>
    </message>
    <message>
        <source>The uncertainty assumed for a P pick that has none. S gets twice this. Automatic: 1% of its travel time.</source>
        <translation>未给出不确定度的 P 波拾取所用的值。S 波取其两倍。自动：其走时的 1%。</translation>
    </message>
    <message>
        <source>Model error</source>
        <translation>模型误差</translation>
    </message>
    <message>
        <source>What the model may miss on any one path, as a share of the travel time. It is added to each pick&apos;s uncertainty.</source>
        <translation>模型在任一路径上可能的偏差，以占走时的比例表示。它会计入每个拾取的不确定度。</translation>
    </message>
    <message>
        <source>The uncertainty of the model&apos;s P and S velocities as a whole. The fit allows for it, and so does the ellipsoid.</source>
        <translation>模型 P 波和 S 波速度整体的不确定度。拟合和误差椭球都会将其考虑在内。</translation>
    </message>
    <message>
        <source>On a single well or line, take the back-azimuth from the P-wave polarisation, and on two wells the side. The horizontals must be oriented.</source>
        <translation>单井或单条测线时，由 P 波偏振确定反方位角；双井时则确定震源在哪一侧。水平分量须已定向。</translation>
    </message>
    <message>
        <source>Guided by the model</source>
        <translation>模型引导</translation>
    </message>
    <message>
        <source>Picks near the times that the velocity model predicts, locates, and picks again. Without a model or positions it picks as onset does.</source>
        <translation>在速度模型预测的到时附近拾取，定位后再次拾取。没有模型或位置时，拾取方式与 onset 相同。</translation>
    </message>
    <message>
        <source>The data have mixed sampling rates (%1 Hz), and were resampled to the median station&apos;s %2 Hz. You can choose otherwise.</source>
        <translation>数据含有多种采样率（%1 Hz），已重采样到各台站的中位数 %2 Hz。也可另行选择。</translation>
    </message>
    <message>
        <source>An earlier Undertone began this batch, so it keeps the detector, picker and layers that it began with.</source>
        <translation>此批处理由较早版本的 Undertone 启动，因此沿用启动时的检测器、拾取器和地层。</translation>
    </message>
    <message>
        <source>The score that an event must reach. Automatic: set by the false alarms that are allowed.</source>
        <translation>事件须达到的得分。自动：由允许的误报率确定。</translation>
    </message>
    <message>
        <source>The ratio that the largest singular value must reach to that of noise alone. Automatic: set by the false alarms that are allowed.</source>
        <translation>最大奇异值与纯噪声的最大奇异值之比须达到的值。自动：由允许的误报率确定。</translation>
    </message>
    <message>
        <source>Migration leaves out the receivers without a position: %1.</source>
        <translation>偏移叠加不使用没有位置的检波器：%1。</translation>
    </message>
    <message>
        <source>The migration detector needs a velocity model.</source>
        <translation>偏移叠加检测器需要速度模型。</translation>
    </message>
    <message>
        <source>Where fewer than three stations are live, migration misses events. Use stalta there.</source>
        <translation>有效台站少于三个时，偏移叠加会漏掉事件。这些时段请改用 stalta。</translation>
    </message>
    <message>
        <source>The logarithm of the odds for an event that the stack must reach. Automatic: what chance reaches at the rate of false alarms.</source>
        <translation>叠加值须达到的事件对数几率。自动：在给定误报率下偶然能达到的值。</translation>
    </message>
    <message>
        <source>Stacking along travel times takes at least %1 stations at different, known positions.</source>
        <translation>沿走时叠加至少需要 %1 个位置已知且互不相同的台站。</translation>
    </message>
    <message>
        <source>&apos;deepest&apos; must lie below &apos;shallowest&apos;, which is %1 m.</source>
        <translation>“deepest”必须深于“shallowest”（%1 m）。</translation>
    </message>
    <message>
        <source>How many standard deviations the stack must rise above noise. Automatic: set by the false alarms that are allowed.</source>
        <translation>叠加值须高出噪声多少个标准差。自动：由允许的误报率确定。</translation>
    </message>
    <message>
        <source>How many standard deviations the short-term average must rise above the long-term one. Automatic: set by the false alarms that are allowed.</source>
        <translation>短时平均须高出长时平均多少个标准差。自动：由允许的误报率确定。</translation>
    </message>
    <message>
        <source>False alarms cannot be measured without noise on several channels that must agree, so the threshold is the fixed score of %1.</source>
        <translation>没有多个须同时触发的通道上的噪声，就无法测定误报率，因此阈值取固定得分 %1。</translation>
    </message>
    <message>
        <source>the receivers are in latitude and longitude, so the shots must be too</source>
        <translation>检波器使用经纬度，因此炮点也须使用经纬度</translation>
    </message>
    <message>
        <source>the receivers are in x and y, so the shots must be too</source>
        <translation>检波器使用 x、y 坐标，因此炮点也须使用 x、y 坐标</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; names no unit</source>
        <translation>列“%1”未注明单位</translation>
    </message>
    <message>
        <source>it lists no shots</source>
        <translation>其中没有炮点</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and is taken to be in %3.</source>
        <translation>%1：列“%2”未注明单位，按 %3 处理。</translation>
    </message>
    <message>
        <source>%1 already has a correction for %2</source>
        <translation>%1 已有 %2 的校正量</translation>
    </message>
    <message>
        <source>%1 lists no corrections.</source>
        <translation>%1 中没有校正量。</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; is ignored, since Thomsen&apos;s parameters are fractions from -0.3 to 1. If it holds percentages, put % in its heading.</source>
        <translation>%1：已忽略列“%2”，因为 Thomsen 参数是 -0.3 到 1 之间的小数。若该列为百分数，请在表头中加上 %。</translation>
    </message>
    <message>
        <source>its rows cannot be joined as nodes, because they have gradients of their own</source>
        <translation>各行已有自己的梯度，不能作为节点连接</translation>
    </message>
    <message>
        <source>%1 gives a depth twice, so its rows are taken as nodes and joined by gradients.</source>
        <translation>%1 中有一个深度出现两次，因此将各行视为节点并以梯度连接。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no unit of a model. Depths take m, km, ft or mm, and velocities m/s, km/s or ft/s.</source>
        <translation>“%1”不是模型可用的单位。深度可用 m、km、ft 或 mm，速度可用 m/s、km/s 或 ft/s。</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and is taken to be in %3. If that is wrong, name the unit in its heading.</source>
        <translation>%1：列“%2”未注明单位，按 %3 处理。若不正确，请在表头中注明单位。</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and is taken to be in %3. If that is wrong, give the units with %4.</source>
        <translation>%1：列“%2”未注明单位，按 %3 处理。若不正确，请用 %4 指定单位。</translation>
    </message>
    <message>
        <source>%1, line %2: vp is only %3 m/s, so its unit may be km/s.</source>
        <translation>%1，第 %2 行：vp 只有 %3 m/s，其单位可能是 km/s。</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; is in no unit of velocity: m/s, km/s or ft/s.</source>
        <translation>%1：列“%2”的单位不是速度单位（m/s、km/s 或 ft/s）。</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; is read in %3, as asked, and not in the unit that it names.</source>
        <translation>%1：列“%2”已按要求以 %3 读取，而非其注明的单位。</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and its values, which reach %3, leave it in doubt.</source>
        <translation>%1：列“%2”未注明单位，其数值最大为 %3，无法据此判断单位。</translation>
    </message>
    <message>
        <source>few picks</source>
        <translation>拾取少</translation>
    </message>
    <message>
        <source>large residuals</source>
        <translation>残差大</translation>
    </message>
    <message>
        <source>wide azimuthal gap</source>
        <translation>方位角空隙大</translation>
    </message>
    <message>
        <source>large error ellipsoid</source>
        <translation>误差椭球大</translation>
    </message>
    <message>
        <source>may be a false alarm</source>
        <translation>可能是误报</translation>
    </message>
    <message>
        <source>on a bound of the search</source>
        <translation>位于搜索边界上</translation>
    </message>
    <message>
        <source>beyond the array&apos;s reach</source>
        <translation>超出台阵的监测范围</translation>
    </message>
    <message>
        <source>another position fits too</source>
        <translation>另一位置同样吻合</translation>
    </message>
    <message>
        <source>Quality D, not to be trusted</source>
        <translation>质量 D，不可信</translation>
    </message>
    <message>
        <source>Quality %1</source>
        <translation>质量 %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>a false-alarm rate cannot be negative</source>
        <translation>误报率不能为负</translation>
    </message>
    <message>
        <source>it starts with %1, which is a spreadsheet&apos;s error</source>
        <translation>该行以 %1 开头，这是电子表格的错误值</translation>
    </message>
    <message>
        <source>No station has the picks of %1 located events that a correction takes. Events that could be located: %2.</source>
        <translation>求校正量需要 %1 个已定位事件的拾取，但没有台站满足。能够定位的事件数：%2。</translation>
    </message>
    <message>
        <source>These have fewer than %1 picks, so their corrections stay as they were: %2.</source>
        <translation>以下各项的拾取少于 %1 个，其校正量保持不变：%2。</translation>
    </message>
    <message>
        <source>Fitting takes a velocity model to start from.</source>
        <translation>拟合需要初始速度模型。</translation>
    </message>
    <message>
        <source>Fitting takes the receivers&apos; positions.</source>
        <translation>拟合需要检波器的位置。</translation>
    </message>
    <message>
        <source>Associating takes a velocity model.</source>
        <translation>震相关联需要速度模型。</translation>
    </message>
    <message>
        <source>These stations have a correction but no position, so it is not used: %1.</source>
        <translation>以下台站有校正量但没有位置，因此不使用其校正量：%1。</translation>
    </message>
    <message>
        <source>Picks at stations without a position are left out: %1.</source>
        <translation>已略去没有位置的台站上的拾取：%1。</translation>
    </message>
    <message>
        <source>The picks of shot &apos;%1&apos; come %2 s after its firing time, where the model predicts %3 s. Check its place and time, or leave the time out.</source>
        <translation>炮点“%1”的拾取比其激发时刻晚 %2 s，而模型预测为 %3 s。请检查其位置和时间，或不填时间。</translation>
    </message>
    <message>
        <source>No shot has the name of an event with picks at known receivers. The shots are: %1.</source>
        <translation>没有炮点与在已知检波器上有拾取的事件同名。炮点为：%1。</translation>
    </message>
    <message>
        <source>These shots name no event with picks at known receivers, and are left out: %1.</source>
        <translation>以下炮点未对应在已知检波器上有拾取的事件，已略去：%1。</translation>
    </message>
    <message>
        <source>The shots have no %1 picks, so each layer keeps its vp/vs.</source>
        <translation>炮点没有 %1 波拾取，因此各层的 vp/vs 保持不变。</translation>
    </message>
    <message>
        <source>The shots fix no layer&apos;s vp to within %1%. That takes firing times, or a wider range of distances.</source>
        <translation>这些炮点无法将任何一层的 vp 约束在 %1% 以内。这需要激发时刻或更大的距离范围。</translation>
    </message>
    <message>
        <source>The change expected of a layer must be from 0 to %1%, not %2%.</source>
        <translation>单层的预期变化必须在 0 到 %1% 之间，而不是 %2%。</translation>
    </message>
    <message>
        <source>A swarm needs a b-value and a frequency above zero, and no negative spread or range of magnitudes.</source>
        <translation>震群的 b 值和频率必须大于零，且分布范围和震级范围不能为负。</translation>
    </message>
    <message>
        <source>A record of %1 s is too short for this swarm, in which one event takes %2 s.</source>
        <translation>%1 s 的记录对此震群来说太短，其中一个事件就需要 %2 s。</translation>
    </message>
    <message>
        <source>The layer at %1 m has a Thomsen parameter of %2. They are fractions from %3 to %4, so 20% is 0.2.</source>
        <translation>%1 m 处的层有一个 Thomsen 参数为 %2。这些参数是 %3 到 %4 之间的小数，20% 应写作 0.2。</translation>
    </message>
    <message>
        <source>The layer at %1 m has a delta too far above its epsilon for any rock.</source>
        <translation>%1 m 处的层的 delta 超出其 epsilon 太多，任何岩石都不会如此。</translation>
    </message>
    <message>
        <source>The layer at %1 m has a gamma that makes S outrun P horizontally.</source>
        <translation>%1 m 处的层的 gamma 使 S 波在水平方向上快于 P 波。</translation>
    </message>
    <message>
        <source>The layer at %1 m needs 0 &lt; vs &lt; vp, but its gradients give vp %2 and vs %3 m/s at its bottom.</source>
        <translation>%1 m 处的层须满足 0 &lt; vs &lt; vp，但按其梯度，层底的 vp 为 %2 m/s，vs 为 %3 m/s。</translation>
    </message>
    <message>
        <source>The last layer, at %1 m, has no bottom, so its gradients cannot be negative and that of S must be the smaller. Add a layer below it.</source>
        <translation>最后一层（%1 m 处）没有底界，因此其梯度不能为负，且 S 波的梯度必须较小。请在其下添加一层。</translation>
    </message>
    <message>
        <source>A velocity model needs gradients and anisotropy for each of its layers.</source>
        <translation>速度模型的每一层都需要梯度和各向异性参数。</translation>
    </message>
</context>
<context>
    <name>EventPages</name>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>台站</translation>
    </message>
    <message>
        <source>%1 (s)</source>
        <translation>%1 (s)</translation>
    </message>
    <message>
        <source>± (ms)</source>
        <translation>± (ms)</translation>
    </message>
    <message>
        <source>Residual (ms)</source>
        <translation>残差 (ms)</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The receivers have no positions.</source>
        <translation>检波器没有位置。</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>事件目录</translation>
    </message>
    <message>
        <source>There are no events.</source>
        <translation>没有事件。</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>时间 (UTC)</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>纬度 (°)</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>东 (m)</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>经度 (°)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>北 (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Error (m)</source>
        <translation>误差 (m)</translation>
    </message>
    <message>
        <source>Rms (ms)</source>
        <translation>均方根 (ms)</translation>
    </message>
    <message>
        <source>Rel. mag.</source>
        <translation>相对震级</translation>
    </message>
    <message>
        <source>Picks P+S</source>
        <translation>拾取 P+S</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>事件 %1</translation>
    </message>
    <message>
        <source>Review status</source>
        <translation>审核状态</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Arrival (UTC)</source>
        <translation>到时 (UTC)</translation>
    </message>
    <message>
        <source>Origin (UTC)</source>
        <translation>发震时刻 (UTC)</translation>
    </message>
    <message>
        <source>Not located</source>
        <translation>未定位</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>There are no picks.</source>
        <translation>没有拾取。</translation>
    </message>
    <message>
        <source>Picked minus predicted time</source>
        <translation>拾取到时减理论到时</translation>
    </message>
    <message>
        <source>Hypocentre</source>
        <translation>震源位置</translation>
    </message>
    <message>
        <source>Times count from the arrival. Arrows give the first motion, and × marks a pick that is not used. In each section, every receiver is normalised separately.</source>
        <translation>时间自到时起算。箭头表示初动，× 表示未使用的拾取。各剖面中，每个检波器单独归一化。</translation>
    </message>
    <message>
        <source>Of %1 picked stations, the %2 with the largest residuals are listed.</source>
        <translation>在 %1 个有拾取的台站中，列出残差最大的 %2 个。</translation>
    </message>
    <message>
        <source>Triangles are receivers, discs are events, rings are events of quality D, which are not to be trusted, and crosses are rejected events.</source>
        <translation>三角形为检波器，圆点为事件，圆环为质量 D 的不可信事件，叉号为已拒绝的事件。</translation>
    </message>
    <message>
        <source>The time is the origin time, or the arrival time for an event that is not located. The error is the longest semi-axis of the 90% ellipsoid, and * marks an ambiguous location. Q is the quality, from A to D, and False the false alarms an hour.</source>
        <translation>时间为发震时刻，未定位时为到时。误差为 90% 误差椭球的最长半轴，* 表示定位存在多解。质量分为 A 到 D，误报为每小时的误报次数。</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>quality</comment>
        <translation>质量</translation>
    </message>
    <message>
        <source>False (/h)</source>
        <translation>误报 (/h)</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠性</translation>
    </message>
</context>
<context>
    <name>EventSection</name>
    <message>
        <source>Time from %1 (s)</source>
        <translation>相对于 %1 的时间 (s)</translation>
    </message>
    <message>
        <source>Time from %1 UTC (s)</source>
        <translation>相对于 %1 UTC 的时间 (s)</translation>
    </message>
</context>
<context>
    <name>EventTableModel</name>
    <message>
        <source>Status: accepted, rejected, or blank while new</source>
        <translation>状态：已接受、已拒绝，新事件为空白</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>The event&apos;s name</source>
        <translation>事件名称</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>When the event was detected, or else first picked, in UTC</source>
        <translation>事件的检测时间或最早的拾取时间 (UTC)</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>The peak of the detector&apos;s statistic</source>
        <translation>检测统计量的峰值</translation>
    </message>
    <message>
        <source>P+S</source>
        <translation>P+S</translation>
    </message>
    <message>
        <source>The number of P and of S picks</source>
        <translation>P 波和 S 波拾取的个数</translation>
    </message>
    <message>
        <source>Rms (ms)</source>
        <translation>均方根 (ms)</translation>
    </message>
    <message>
        <source>The root mean square of the residuals</source>
        <translation>残差的均方根</translation>
    </message>
    <message>
        <source>Error (m)</source>
        <translation>误差 (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Below sea level or the local datum</source>
        <translation>海平面或当地基准面以下</translation>
    </message>
    <message>
        <source>Rel. mag.</source>
        <translation>相对震级</translation>
    </message>
    <message>
        <source>Relative magnitude: comparable only among events on the same instruments</source>
        <translation>相对震级：仅可在同一套仪器记录的事件之间比较</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Your note on the event</source>
        <translation>您对此事件的注释</translation>
    </message>
    <message>
        <source>The longest semi-axis of the 90% ellipsoid. A question mark means that the hypocentre is ambiguous.</source>
        <translation>90% 误差椭球的最长半轴。问号表示震源位置存在多解。</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>quality</comment>
        <translation>质量</translation>
    </message>
    <message>
        <source>The location&apos;s quality, from A to D. D is not to be trusted. Point at a letter for its reasons.</source>
        <translation>定位质量，分为 A 到 D。D 不可信。将指针停在字母上可查看原因。</translation>
    </message>
    <message>
        <source>False (/h)</source>
        <translation>误报 (/h)</translation>
    </message>
    <message>
        <source>False alarms an hour: how often chance alone scores as high in this record</source>
        <translation>每小时误报次数：在此记录中仅凭偶然达到同样得分的频次</translation>
    </message>
    <message>
        <source>Not graded</source>
        <translation>未评级</translation>
    </message>
</context>
<context>
    <name>EventText</name>
    <message>
        <source>New</source>
        <translation>新事件</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>已拒绝</translation>
    </message>
    <message>
        <source>x %1 m, y %2 m, depth %3 m</source>
        <translation>x %1 m，y %2 m，深度 %3 m</translation>
    </message>
    <message>
        <source>%1°, %2°, depth %3 m</source>
        <translation>%1°，%2°，深度 %3 m</translation>
    </message>
    <message>
        <source>±%1 m</source>
        <translation>±%1 m</translation>
    </message>
    <message>
        <source>rms %1 ms from %2 picks</source>
        <translation>均方根 %1 ms，%2 个拾取</translation>
    </message>
    <message>
        <source>relative magnitude %1</source>
        <translation>相对震级 %1</translation>
    </message>
    <message>
        <source>Not located: the receivers have no positions. Choose Events ▸ Load receiver positions.</source>
        <translation>未定位：检波器没有位置。请选择“事件 ▸ 加载检波器位置”。</translation>
    </message>
    <message>
        <source>Not located: there is no velocity model. Choose Events ▸ Velocity model and location.</source>
        <translation>未定位：没有速度模型。请选择“事件 ▸ 速度模型与定位”。</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>±%1 ms</source>
        <translation>±%1 ms</translation>
    </message>
    <message>
        <source>SNR %1</source>
        <translation>信噪比 %1</translation>
    </message>
    <message>
        <source>residual %1 ms</source>
        <translation>残差 %1 ms</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>mirror position fits too</source>
        <translation>镜像位置同样吻合</translation>
    </message>
    <message>
        <source>back-azimuth unknown</source>
        <translation>反方位角未知</translation>
    </message>
    <message>
        <source>Not located. That needs 4 picks from at least 2 receiver positions, and this event has %1 usable picks.</source>
        <translation>未定位。需要来自至少 2 个检波器位置的 4 个拾取，而此事件可用的有 %1 个。</translation>
    </message>
    <message>
        <source>False alarms an hour: %1</source>
        <translation>每小时误报次数：%1</translation>
    </message>
</context>
<context>
    <name>FigureCommands</name>
    <message>
        <source>Nothing was copied: this workspace has nothing to show yet.</source>
        <translation>未复制：此工作区还没有可显示的内容。</translation>
    </message>
    <message>
        <source>Nothing was copied: the view is still being computed.</source>
        <translation>未复制：视图仍在计算中。</translation>
    </message>
    <message>
        <source>&amp;Figure…</source>
        <translation>图件(&amp;F)…</translation>
    </message>
    <message>
        <source>Lay out views as panels, and save them as PDF, SVG or PNG.</source>
        <translation>将视图排成子图，并保存为 PDF、SVG 或 PNG。</translation>
    </message>
    <message>
        <source>&amp;QC report…</source>
        <translation>质控报告(&amp;Q)…</translation>
    </message>
    <message>
        <source>Write a PDF on the data, its processing and its events.</source>
        <translation>生成关于数据、处理过程及事件的 PDF。</translation>
    </message>
    <message>
        <source>Copy as figure</source>
        <translation>复制为图件</translation>
    </message>
    <message>
        <source>Copy this workspace&apos;s main view, in the last figure&apos;s style.</source>
        <translation>以上一幅图件的样式复制此工作区的主视图。</translation>
    </message>
</context>
<context>
    <name>FigureDialog</name>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>导出图件</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Tick the views to lay out as panels, and drag them into order.</source>
        <translation>勾选要排成子图的视图，并拖动以排序。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Zoom, gain and display are those of the window.</source>
        <translation>缩放、增益和显示方式与窗口中一致。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as PDF, SVG or PNG, with the recipe recorded in the file.</source>
        <translation>保存为 PDF、SVG 或 PNG，并在文件中记录处理流程。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Copy the figure to the clipboard.</source>
        <translation>将图件复制到剪贴板。</translation>
    </message>
    <message>
        <source>Move the view up</source>
        <translation>上移视图</translation>
    </message>
    <message>
        <source>Move the view down</source>
        <translation>下移视图</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Preparing the views…</source>
        <translation>正在准备视图…</translation>
    </message>
    <message>
        <source>Tick the views that the figure should show.</source>
        <translation>请勾选图件要显示的视图。</translation>
    </message>
    <message>
        <source>%1 × %2 pixels as a PNG</source>
        <translation>PNG 为 %1 × %2 像素</translation>
    </message>
    <message>
        <source>Save figure</source>
        <translation>保存图件</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;SVG (*.svg);;PNG (*.png)</source>
        <translation>PDF (*.pdf);;SVG (*.svg);;PNG (*.png)</translation>
    </message>
</context>
<context>
    <name>FigureFiles</name>
    <message>
        <source>The record&apos;s quiet time</source>
        <translation>记录的平静时段</translation>
    </message>
    <message>
        <source>%1: the name of a figure must end in .pdf, .svg or .png.</source>
        <translation>%1：图件的文件名须以 .pdf、.svg 或 .png 结尾。</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Copying the figure</source>
        <translation>正在复制图件</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>图件已复制到剪贴板。</translation>
    </message>
</context>
<context>
    <name>FigureLayout</name>
    <message>
        <source>The panels have no room. Choose a larger size, a smaller font or fewer views.</source>
        <translation>子图空间不足。请选择更大的尺寸、更小的字号或更少的视图。</translation>
    </message>
    <message>
        <source>One journal column</source>
        <translation>期刊单栏</translation>
    </message>
    <message>
        <source>Two journal columns</source>
        <translation>期刊双栏</translation>
    </message>
    <message>
        <source>A4, upright</source>
        <translation>A4 纵向</translation>
    </message>
    <message>
        <source>A4, landscape</source>
        <translation>A4 横向</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>幻灯片 16:9</translation>
    </message>
    <message>
        <source>An image of %1 × %2 pixels is too large. Choose a lower resolution.</source>
        <translation>%1 × %2 像素的图像过大。请选择较低的分辨率。</translation>
    </message>
</context>
<context>
    <name>FitDialog</name>
    <message>
        <source>Put the result in the settings. It is stored when you locate the events</source>
        <translation>将结果填入设置。定位事件时才会保存</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Leave the settings as they were</source>
        <translation>保持原有设置</translation>
    </message>
    <message>
        <source>Fitting takes events with picks. Detect or import some first.</source>
        <translation>拟合需要带拾取的事件。请先检测或导入事件。</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>正在拟合…</translation>
    </message>
</context>
<context>
    <name>HeaderWindow</name>
    <message>
        <source>Reading the headers</source>
        <translation>正在读取头信息</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>滤波器</translation>
    </message>
    <message>
        <source>Show only the fields whose name or value holds this text.</source>
        <translation>仅显示名称或值包含此文本的字段。</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>头信息</translation>
    </message>
    <message>
        <source>What the file says about this channel&apos;s first trace, and about itself.</source>
        <translation>文件中关于此通道第一道及文件本身的信息。</translation>
    </message>
    <message>
        <source>Headers of %1</source>
        <translation>%1 的头信息</translation>
    </message>
    <message>
        <source>This record came from no file, so it has no headers.</source>
        <translation>此记录并非来自文件，因此没有头信息。</translation>
    </message>
    <message>
        <source>No field matches the filter.</source>
        <translation>没有符合筛选条件的字段。</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动</translation>
    </message>
    <message>
        <source>Zoom in time</source>
        <translation>沿时间缩放</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Zoom across the traces</source>
        <translation>沿道方向缩放</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Shift+滚轮</translation>
    </message>
    <message>
        <source>Zoom into a box</source>
        <translation>框选放大</translation>
    </message>
    <message>
        <source>Drag with the right button</source>
        <translation>按住右键拖动</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>双击</translation>
    </message>
    <message>
        <source>Change the gain</source>
        <translation>调节增益</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Select a trace</source>
        <translation>选择一道</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>单击</translation>
    </message>
    <message>
        <source>Mark the noise window</source>
        <translation>标记噪声窗</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Undertone manual</source>
        <translation>Undertone 手册</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>手册页面</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>按键与鼠标</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Mouse on a plot</source>
        <translation>图上的鼠标操作</translation>
    </message>
</context>
<context>
    <name>Hodogram</name>
    <message>
        <source>Motion in %1 ms from %2</source>
        <translation>自 %2 起 %1 ms 内的运动</translation>
    </message>
    <message>
        <source>Particle motion shows at a pick on three components.</source>
        <translation>三分量上有拾取时显示质点运动。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Z</source>
        <extracomment>H is the horizontal direction along the azimuth.</extracomment>
        <translation>Z</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Azimuth %1°, dip %2°
Rectilinearity %3</source>
        <translation>方位角 %1°，倾角 %2°
直线度 %3</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Positions: %1, over %2 × %3 m, at depths of %4 to %5 m</source>
        <translation>位置：%1 个，范围 %2 × %3 m，深度 %4 至 %5 m</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open the record with these options.</source>
        <translation>用这些选项打开记录。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Leave the window as it is.</source>
        <translation>保持窗口不变。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样点</translation>
    </message>
    <message>
        <source>Further warnings: %1.</source>
        <translation>其他警告：%1 条。</translation>
    </message>
    <message>
        <source>The preview appears once the options are complete.</source>
        <translation>选项填写完整后将显示预览。</translation>
    </message>
    <message>
        <source>The options are not complete</source>
        <translation>选项不完整</translation>
    </message>
    <message>
        <source>Open a geometry</source>
        <translation>打开观测系统</translation>
    </message>
    <message>
        <source>Tables and StationXML (*.csv *.txt *.tsv *.dat *.xml);;All files (*)</source>
        <translation>表格和 StationXML (*.csv *.txt *.tsv *.dat *.xml);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>The start of the record, with each trace on its own scale.</source>
        <translation>记录的开头部分，每道按各自的比例显示。</translation>
    </message>
    <message>
        <source>The files give no sampling rate. Type it in.</source>
        <translation>文件未给出采样率。请输入。</translation>
    </message>
    <message>
        <source>No positions: array methods use the order of the receivers.</source>
        <translation>没有位置信息：台阵方法按检波器顺序处理。</translation>
    </message>
    <message>
        <source>Receivers: %1   Channels: %2   Rate: %3 Hz   Length: %4 s
Start: %5   Segments: %6
%7</source>
        <translation>检波器：%1   通道：%2   采样率：%3 Hz   长度：%4 s
起始：%5   数据段：%6
%7</translation>
    </message>
</context>
<context>
    <name>InitialView</name>
    <message>
        <source>The channels differ widely in level, so each is drawn on its own scale.</source>
        <translation>各通道的水平相差悬殊，因此每道按各自的比例绘制。</translation>
    </message>
</context>
<context>
    <name>InjectionTab</name>
    <message>
        <source>Injected SNR</source>
        <translation>注入信噪比</translation>
    </message>
    <message>
        <source>The event&apos;s energy over that of the noise, in the whole window. If left automatic, the record&apos;s own event keeps its amplitude, and any other is injected at 0 dB.</source>
        <translation>整个时窗内事件与噪声的能量比。自动时，记录自身的事件保持原振幅，其他事件按 0 dB 注入。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>The generated event&apos;s dominant frequency. If left automatic, it is that of the record.</source>
        <translation>合成事件的主频。自动时取记录的主频。</translation>
    </message>
    <message>
        <source>The injected event on the selected trace</source>
        <translation>所选道上的注入事件</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>振幅</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>含噪</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Injected</source>
        <translation>注入</translation>
    </message>
    <message>
        <source>Scoring the recipe</source>
        <translation>正在评估流程</translation>
    </message>
    <message>
        <source>Event to inject</source>
        <translation>要注入的事件</translation>
    </message>
    <message>
        <source>A known event is injected into this record&apos;s own noise, so that the recipe can be scored. An event that you choose should be strong, and recorded on the same channels.</source>
        <translation>在此记录自身的噪声中注入已知事件，以便评估流程。自选的事件应足够强，并记录于相同的通道。</translation>
    </message>
    <message>
        <source>Inject the record&apos;s own event</source>
        <translation>注入记录自身的事件</translation>
    </message>
    <message>
        <source>Inject a generated event</source>
        <translation>注入合成事件</translation>
    </message>
    <message>
        <source>Inject what is in view</source>
        <translation>注入当前可见部分</translation>
    </message>
    <message>
        <source>Inject an event from a file…</source>
        <translation>从文件注入事件…</translation>
    </message>
    <message>
        <source>Open a strong event</source>
        <translation>打开强事件</translation>
    </message>
    <message>
        <source>Inject the chosen window</source>
        <translation>注入所选时窗</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>Injecting…</source>
        <translation>正在注入…</translation>
    </message>
    <message>
        <source>Scoring…</source>
        <translation>正在评估…</translation>
    </message>
</context>
<context>
    <name>JobList</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel this job</source>
        <translation>取消此任务</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>剩余 %1 秒</translation>
    </message>
    <message>
        <source>%1 min left</source>
        <translation>剩余 %1 分钟</translation>
    </message>
    <message>
        <source>Show the other jobs</source>
        <translation>显示其他任务</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言(&amp;G)</translation>
    </message>
    <message>
        <source>The language changes when Undertone next starts.</source>
        <translation>语言将在 Undertone 下次启动时更改。</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
</context>
<context>
    <name>LatestJobRunner</name>
    <message>
        <source>Cancelled. Change a setting to run again.</source>
        <translation>已取消。修改任一设置即可重新运行。</translation>
    </message>
</context>
<context>
    <name>LeakageOverlay</name>
    <message>
        <source>Leakage, mean %1</source>
        <translation>泄漏，均值 %1</translation>
    </message>
</context>
<context>
    <name>LeakageView</name>
    <message>
        <source>Measuring leakage</source>
        <translation>正在测量泄漏</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>泄漏</translation>
    </message>
    <message>
        <source>Tint Removed where it resembles Recovered. A tint along an arrival means that part of the arrival was removed.</source>
        <translation>在去除部分与恢复数据相似之处着色。沿波至着色表示其一部分被去除了。</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Open &amp;demo</source>
        <translation>打开演示(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Recipe</source>
        <translation>流程(&amp;R)</translation>
    </message>
    <message>
        <source>Eve&amp;nts</source>
        <translation>事件(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Picks</source>
        <translation>拾取(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>工作区</translation>
    </message>
    <message>
        <source>Side panels</source>
        <translation>侧边面板</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>侧边面板</translation>
    </message>
    <message>
        <source>Channels: %1   Rate: %2 Hz   Length: %3 s</source>
        <translation>通道：%1   采样率：%2 Hz   长度：%3 s</translation>
    </message>
    <message>
        <source>Starts at %1</source>
        <translation>起始于 %1</translation>
    </message>
    <message>
        <source>“%1” has not finished. Cancel it and quit?</source>
        <translation>“%1”尚未完成。要取消并退出吗？</translation>
    </message>
</context>
<context>
    <name>MapPlot</name>
    <message>
        <source>East (m)</source>
        <translation>东 (m)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>北 (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Quality A to C</source>
        <translation>质量 A 至 C</translation>
    </message>
    <message>
        <source>D: not to be trusted</source>
        <translation>D：不可信</translation>
    </message>
</context>
<context>
    <name>MapWorkspace</name>
    <message>
        <source>Colour by time</source>
        <translation>按时间着色</translation>
    </message>
    <message>
        <source>Colour by rms residual</source>
        <translation>按均方根残差着色</translation>
    </message>
    <message>
        <source>Colour by location error</source>
        <translation>按定位误差着色</translation>
    </message>
    <message>
        <source>Colour by relative magnitude</source>
        <translation>按相对震级着色</translation>
    </message>
    <message>
        <source>Colour by depth</source>
        <translation>按深度着色</translation>
    </message>
    <message>
        <source>Colouring</source>
        <translation>着色</translation>
    </message>
    <message>
        <source>What the colour of an event shows</source>
        <translation>事件颜色所表示的量</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>Event %1 at %2</source>
        <translation>事件 %1，%2</translation>
    </message>
    <message>
        <source>Next colouring</source>
        <translation>下一种着色</translation>
    </message>
    <message>
        <source>Acts on the plan and both depth views</source>
        <translation>作用于平面图和两个深度剖面</translation>
    </message>
    <message>
        <source>Zoom in on the event</source>
        <translation>放大到事件</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Show all events</source>
        <translation>显示所有事件</translation>
    </message>
    <message>
        <source>Events show here once they are detected, picked and located.</source>
        <translation>事件经检测、拾取和定位后显示在此处。</translation>
    </message>
    <message>
        <source>Event %1: %2</source>
        <translation>事件 %1：%2</translation>
    </message>
    <message>
        <source>Colour the events by time, misfit, error, magnitude or depth</source>
        <translation>按时间、残差、误差、震级或深度为事件着色</translation>
    </message>
    <message>
        <source>Stack slices</source>
        <translation>叠加切片</translation>
    </message>
    <message>
        <source>Show the migration stack of the current event in plan and depth, in place of the events</source>
        <translation>以平面图和深度剖面显示当前事件的偏移叠加结果，取代事件分布</translation>
    </message>
</context>
<context>
    <name>MessageBar</name>
    <message>
        <source>Dismiss this message</source>
        <translation>关闭此消息</translation>
    </message>
    <message>
        <source>… and %1 more. Point here to read them.</source>
        <translation>…还有 %1 条。将指针移到此处查看。</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>解决办法</translation>
    </message>
    <message>
        <source>Do what the message advises.</source>
        <translation>按消息的建议操作。</translation>
    </message>
</context>
<context>
    <name>MisfitPlot</name>
    <message>
        <source>Residuals before and after</source>
        <translation>拟合前后的残差</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>距离 (m)</translation>
    </message>
    <message>
        <source>Picked − predicted (ms)</source>
        <translation>拾取 − 预测 (ms)</translation>
    </message>
    <message>
        <source>The residuals before and after the fit will show here.</source>
        <translation>拟合前后的残差将显示在这里。</translation>
    </message>
    <message>
        <source>before</source>
        <translation>拟合前</translation>
    </message>
    <message>
        <source>after</source>
        <translation>拟合后</translation>
    </message>
    <message>
        <source>%1 picks: %2. Rms from %3 to %4 ms; median from %5 to %6 ms.</source>
        <translation>%1 波拾取：%2 个。均方根由 %3 变为 %4 ms；中位数由 %5 变为 %6 ms。</translation>
    </message>
</context>
<context>
    <name>ModelEditor</name>
    <message>
        <source>Velocity model</source>
        <translation>速度模型</translation>
    </message>
    <message>
        <source>One row for each layer&apos;s top, below sea level or the local datum</source>
        <translation>每层顶面一行，深度自海平面或当地基准面起算</translation>
    </message>
    <message>
        <source>Add layer</source>
        <translation>添加层</translation>
    </message>
    <message>
        <source>Remove layer</source>
        <translation>删除层</translation>
    </message>
    <message>
        <source>Remove the chosen layer, or else the last</source>
        <translation>删除所选的层，未选择时删除最后一层</translation>
    </message>
    <message>
        <source>Top
(m)</source>
        <translation>层顶
(m)</translation>
    </message>
    <message>
        <source>The depth of the layer&apos;s top, below sea level or the local datum</source>
        <translation>层顶在海平面或当地基准面以下的深度</translation>
    </message>
    <message>
        <source>Vp
(m/s)</source>
        <translation>Vp
(m/s)</translation>
    </message>
    <message>
        <source>The vertical velocity of P at the top</source>
        <translation>层顶处 P 波的垂向速度</translation>
    </message>
    <message>
        <source>Vs
(m/s)</source>
        <translation>Vs
(m/s)</translation>
    </message>
    <message>
        <source>The vertical velocity of S at the top</source>
        <translation>层顶处 S 波的垂向速度</translation>
    </message>
    <message>
        <source>dVp/dz
(1/s)</source>
        <translation>dVp/dz
(1/s)</translation>
    </message>
    <message>
        <source>How many m/s Vp gains with each metre down</source>
        <translation>深度每增加一米，Vp 增加多少 m/s</translation>
    </message>
    <message>
        <source>dVs/dz
(1/s)</source>
        <translation>dVs/dz
(1/s)</translation>
    </message>
    <message>
        <source>How many m/s Vs gains with each metre down</source>
        <translation>深度每增加一米，Vs 增加多少 m/s</translation>
    </message>
    <message>
        <source>Thomsen&apos;s epsilon: about the fraction by which P is faster horizontally</source>
        <translation>Thomsen 参数 epsilon：约为 P 波在水平方向上快出的比例</translation>
    </message>
    <message>
        <source>Thomsen&apos;s delta, which shapes P near the vertical</source>
        <translation>Thomsen 参数 delta：决定近垂直方向的 P 波速度变化</translation>
    </message>
    <message>
        <source>Thomsen&apos;s gamma: about the fraction by which SH is faster horizontally</source>
        <translation>Thomsen 参数 gamma：约为 SH 波在水平方向上快出的比例</translation>
    </message>
    <message>
        <source>Add a layer below the chosen one, or else the last</source>
        <translation>在所选层之下添加一层；未选择时添加在最后一层之下</translation>
    </message>
    <message>
        <source>Join by gradients</source>
        <translation>以梯度连接</translation>
    </message>
    <message>
        <source>Take each row as the velocities at its depth, and set the gradients that lead to the next</source>
        <translation>将每行视为该深度处的速度，并设置过渡到下一行的梯度</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已过期</translation>
    </message>
</context>
<context>
    <name>ModelForm</name>
    <message>
        <source>Fit to shots…</source>
        <translation>按炮点拟合…</translation>
    </message>
    <message>
        <source>Fit the velocities to events whose places are known</source>
        <translation>用位置已知的事件拟合速度</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>加载…</translation>
    </message>
    <message>
        <source>Read a table with the columns depth_m, vp_m_s and vs_m_s</source>
        <translation>读取含 depth_m、vp_m_s 和 vs_m_s 列的表</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Write the model as a table</source>
        <translation>将模型写为表格</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Use no station corrections</source>
        <translation>不使用台站校正</translation>
    </message>
    <message>
        <source>Fit to residuals…</source>
        <translation>按残差拟合…</translation>
    </message>
    <message>
        <source>Find each station&apos;s delay from the project&apos;s events</source>
        <translation>由项目中的事件求取各台站的延迟</translation>
    </message>
    <message>
        <source>Read a table with the columns station, phase and correction_s</source>
        <translation>读取含 station、phase 和 correction_s 列的表格</translation>
    </message>
    <message>
        <source>Write the corrections as a table</source>
        <translation>将校正量写为表格</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt);;All files (*)</source>
        <translation>表格 (*.csv *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>速度模型</translation>
    </message>
    <message>
        <source>Add a layer first.</source>
        <translation>请先添加一层。</translation>
    </message>
    <message>
        <source>Save the velocity model</source>
        <translation>保存速度模型</translation>
    </message>
    <message>
        <source>Station corrections: none</source>
        <translation>台站校正：无</translation>
    </message>
    <message>
        <source>Station corrections: %1, up to %2 ms</source>
        <translation>台站校正：%1 个，最大 %2 ms</translation>
    </message>
    <message>
        <source>Station corrections</source>
        <translation>台站校正</translation>
    </message>
    <message>
        <source>Save the station corrections</source>
        <translation>保存台站校正</translation>
    </message>
</context>
<context>
    <name>ModelPlot</name>
    <message>
        <source>Velocity against depth</source>
        <translation>速度随深度的变化</translation>
    </message>
    <message>
        <source>Velocity (km/s)</source>
        <translation>速度 (km/s)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Add a layer, or load a model.</source>
        <translation>请添加一层或加载模型。</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>水平方向</translation>
    </message>
    <message>
        <source>before</source>
        <translation>拟合前</translation>
    </message>
</context>
<context>
    <name>ModelUnitsDialog</name>
    <message>
        <source>Units of the model</source>
        <translation>模型的单位</translation>
    </message>
    <message>
        <source>As its heading says</source>
        <translation>按表头所述</translation>
    </message>
    <message>
        <source>The unit that the table&apos;s numbers are in</source>
        <translation>表中数值所用的单位</translation>
    </message>
    <message>
        <source>Depths</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Velocities</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>加载</translation>
    </message>
    <message>
        <source>Read the model in these units</source>
        <translation>按这些单位读取模型</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Keep the model as it is</source>
        <translation>保持模型不变</translation>
    </message>
</context>
<context>
    <name>Navigation</name>
    <message>
        <source>More gain</source>
        <translation>增大增益</translation>
    </message>
    <message>
        <source>Less gain</source>
        <translation>减小增益</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>更早</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>更晚</translation>
    </message>
    <message>
        <source>Previous trace</source>
        <translation>上一道</translation>
    </message>
    <message>
        <source>Next trace</source>
        <translation>下一道</translation>
    </message>
</context>
<context>
    <name>NoiseMarker</name>
    <message>
        <source>Mark noise</source>
        <translation>标记噪声</translation>
    </message>
    <message>
        <source>Learn the noise from a file…</source>
        <translation>从文件学习噪声…</translation>
    </message>
    <message>
        <source>Open a noise record</source>
        <translation>打开噪声记录</translation>
    </message>
    <message>
        <source>Find the noise automatically</source>
        <translation>自动寻找噪声</translation>
    </message>
    <message>
        <source>Reading the noise</source>
        <translation>正在读取噪声</translation>
    </message>
    <message>
        <source>Choose a noise record</source>
        <translation>选择噪声记录</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Drag over a time window that holds only noise. Shift+drag does this at any time.</source>
        <translation>在只含噪声的时窗上拖动。Shift+拖动随时可用。</translation>
    </message>
    <message>
        <source>Drag over a time window that holds only noise.</source>
        <translation>在只含噪声的时窗上拖动。</translation>
    </message>
    <message>
        <source>Choose a record that holds only noise, on the same channels.</source>
        <translation>选择相同通道上只含噪声的记录。</translation>
    </message>
    <message>
        <source>Forget the marked window or noise record, and estimate the noise from the quiet parts of the record.</source>
        <translation>清除标记的时窗或噪声记录，改由记录的平静时段估计噪声。</translation>
    </message>
    <message>
        <source>That window is too short to estimate the noise. Drag over %1 samples or more.</source>
        <translation>该时窗太短，无法估计噪声。请拖过至少 %1 个样点。</translation>
    </message>
</context>
<context>
    <name>NumberTable</name>
    <message>
        <source>Row %1 has “%2” for %3. Type a number, with a point before any decimals.</source>
        <translation>第 %1 行的 %3 为“%2”。请输入数字，小数点用“.”。</translation>
    </message>
</context>
<context>
    <name>OverviewStrip</name>
    <message>
        <source>Detections</source>
        <translation>检测结果</translation>
    </message>
    <message>
        <source>The detector&apos;s statistic over the whole record, with the events along the top. Drag the threshold, click to go to an event, and turn the wheel to zoom.</source>
        <translation>整个记录的检测统计量，事件标在顶部。可拖动阈值，单击转到事件，滚轮缩放。</translation>
    </message>
    <message>
        <source>Listing the detections</source>
        <translation>正在列出检测结果</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
</context>
<context>
    <name>ParameterRow</name>
    <message>
        <source>Reset %1</source>
        <translation>重置%1</translation>
    </message>
    <message>
        <source>auto %1</source>
        <translation>自动 %1</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Type a whole number from %1 to %2.</source>
        <translation>请输入 %1 至 %2 的整数。</translation>
    </message>
    <message>
        <source>Type a number from %1 to %2.</source>
        <translation>请输入 %1 至 %2 的数。</translation>
    </message>
</context>
<context>
    <name>PickMark</name>
    <message>
        <source>predicted</source>
        <translation>理论</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
</context>
<context>
    <name>Positions</name>
    <message>
        <source>Receiver positions</source>
        <translation>检波器位置</translation>
    </message>
    <message>
        <source>The unit of the lengths in %1 is not clear.</source>
        <translation>%1 中长度的单位不明确。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Load the positions</source>
        <translation>加载位置</translation>
    </message>
    <message>
        <source>Leave the positions as they are</source>
        <translation>保持位置不变</translation>
    </message>
    <message>
        <source>%1 lists none of the record&apos;s receivers, which have names such as %2.</source>
        <translation>%1 中没有此记录的任何检波器，其名称形如 %2。</translation>
    </message>
    <message>
        <source>Receivers with a position: %1 of %2</source>
        <translation>有位置的检波器：%1 / %2</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>Load &amp;geometry…</source>
        <translation>加载观测系统(&amp;G)…</translation>
    </message>
    <message>
        <source>Give this record&apos;s receivers their positions, from a table or StationXML.</source>
        <translation>从表格或 StationXML 为此记录的检波器指定位置。</translation>
    </message>
    <message>
        <source>The unit of the columns whose headings give none.</source>
        <translation>表头未注明单位的列所用的单位。</translation>
    </message>
</context>
<context>
    <name>Processing</name>
    <message>
        <source>Detect events</source>
        <translation>检测事件</translation>
    </message>
    <message>
        <source>Detecting, picking and locating…</source>
        <translation>正在检测、拾取和定位…</translation>
    </message>
    <message>
        <source>Detect events first.</source>
        <translation>请先检测事件。</translation>
    </message>
    <message>
        <source>Change threshold</source>
        <translation>更改阈值</translation>
    </message>
    <message>
        <source>Add event</source>
        <translation>添加事件</translation>
    </message>
    <message>
        <source>Pick again</source>
        <translation>重新拾取</translation>
    </message>
    <message>
        <source>Locate events</source>
        <translation>定位事件</translation>
    </message>
    <message>
        <source>No receiver has a position, a P pick and horizontal motion in this event.</source>
        <translation>此事件中没有同时具备位置、P 波拾取和水平运动的检波器。</translation>
    </message>
    <message>
        <source>Orient sensors</source>
        <translation>传感器定向</translation>
    </message>
    <message>
        <source>This needs the project&apos;s recordings, which are not open.</source>
        <translation>此操作需要项目的数据文件，但它们尚未打开。</translation>
    </message>
    <message>
        <source>Events in the project: %1.</source>
        <translation>项目中的事件：%1 个。</translation>
    </message>
    <message>
        <source>Receivers oriented: %1. Lowest rectilinearity of their P motion: %2.</source>
        <translation>已定向检波器：%1 个。其 P 波运动的最低直线度：%2。</translation>
    </message>
</context>
<context>
    <name>ProcessingDialog</name>
    <message>
        <source>Detect, pick and locate</source>
        <translation>检测、拾取与定位</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>检测</translation>
    </message>
    <message>
        <source>Picking again keeps manual picks, and leaves accepted and rejected events as they are.</source>
        <translation>重新拾取会保留手动拾取，且不改动已接受和已拒绝的事件。</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>拾取</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>Detect on the recovered data, and let it guide the picks</source>
        <translation>在恢复数据上检测，并用其引导拾取</translation>
    </message>
    <message>
        <source>Runs the Denoise workspace&apos;s recipe first. It finds weaker events, and takes longer.</source>
        <translation>先执行“去噪”工作区的流程。可找到更弱的事件，但耗时更长。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Leave the settings as they were</source>
        <translation>保持原有设置</translation>
    </message>
    <message>
        <source>Pick again</source>
        <translation>重新拾取</translation>
    </message>
    <message>
        <source>Locate all</source>
        <translation>全部定位</translation>
    </message>
    <message>
        <source>Afterwards you can drag the threshold on the overview. Events that you have accepted, rejected, commented on or picked by hand always stay.</source>
        <translation>之后可在概览上拖动阈值。已接受、拒绝、注释或手动拾取过的事件始终保留。</translation>
    </message>
    <message>
        <source>No receiver has a position yet. Choose Events ▸ Load receiver positions.</source>
        <translation>检波器还没有位置。请选择“事件 ▸ 加载检波器位置”。</translation>
    </message>
    <message>
        <source>Receivers with a position: %1.</source>
        <translation>有位置的检波器：%1 个。</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>速度模型</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>震源大小</translation>
    </message>
    <message>
        <source>Store the settings, and run this stage and those after it</source>
        <translation>保存设置，并运行此阶段及之后的阶段</translation>
    </message>
    <message>
        <source>Locator</source>
        <translation>定位器</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>选择文件</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Reading the noise</source>
        <translation>正在读取噪声</translation>
    </message>
</context>
<context>
    <name>ProjectFiles</name>
    <message>
        <source>Undertone projects (*.undertone)</source>
        <translation>Undertone 项目 (*.undertone)</translation>
    </message>
    <message>
        <source>Open project…</source>
        <translation>打开项目…</translation>
    </message>
    <message>
        <source>Open events, picks and their recordings</source>
        <translation>打开事件、拾取及其数据文件</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Save project as…</source>
        <translation>项目另存为…</translation>
    </message>
    <message>
        <source>Give the project a name and a place. Every edit is already stored as you make it.</source>
        <translation>为项目指定名称和位置。每次编辑都已即时保存。</translation>
    </message>
    <message>
        <source>Save project as</source>
        <translation>项目另存为</translation>
    </message>
    <message>
        <source>project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Start again without events on this record. The present project stays on disk.</source>
        <translation>在此记录上从零开始。当前项目仍保留在磁盘上。</translation>
    </message>
    <message>
        <source>Find moved recordings…</source>
        <translation>查找已移动的数据文件…</translation>
    </message>
    <message>
        <source>Search a folder for the project&apos;s missing recordings</source>
        <translation>在文件夹中搜索项目缺失的数据文件</translation>
    </message>
    <message>
        <source>Folder to search</source>
        <translation>要搜索的文件夹</translation>
    </message>
    <message>
        <source>Choose the project&apos;s recordings…</source>
        <translation>选择项目的数据文件…</translation>
    </message>
    <message>
        <source>Link the project to other files, such as renamed or converted ones</source>
        <translation>将项目关联到其他文件，如重命名或转换后的文件</translation>
    </message>
    <message>
        <source>The project&apos;s recordings</source>
        <translation>项目的数据文件</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>Recordings of the project cannot be found (%1), among them %2. The events are intact. Choose File ▸ Find moved recordings.</source>
        <translation>找不到项目的 %1 个数据文件，其中包括 %2。事件完好无损。请选择“文件 ▸ 查找已移动的数据文件”。</translation>
    </message>
    <message>
        <source>Mute and flip as in the project</source>
        <translation>按项目设置屏蔽和反转</translation>
    </message>
    <message>
        <source>Searching for recordings</source>
        <translation>正在搜索数据文件</translation>
    </message>
    <message>
        <source>Take positions from the record</source>
        <translation>采用记录中的位置</translation>
    </message>
    <message>
        <source>Your earlier events on this record are back. File ▸ New project starts again.</source>
        <translation>已恢复您之前在此记录上的事件。“文件 ▸ 新建项目”可重新开始。</translation>
    </message>
    <message>
        <source>You can look at it, or work on a copy with File ▸ Save project as.</source>
        <translation>您可以查看它，或通过“文件 ▸ 项目另存为”在副本上工作。</translation>
    </message>
    <message>
        <source>Open a project first.</source>
        <translation>请先打开项目。</translation>
    </message>
    <message>
        <source>The project was brought up to this version&apos;s format. The file as it was, which earlier versions can open, is kept as %1.</source>
        <translation>项目已升级为此版本的格式。原文件可由早期版本打开，已保留为 %1。</translation>
    </message>
</context>
<context>
    <name>ReceiverPlot</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>RecentFiles</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
</context>
<context>
    <name>RecipeCommands</name>
    <message>
        <source>Load a recipe</source>
        <translation>加载流程</translation>
    </message>
    <message>
        <source>Recipe: %1</source>
        <translation>流程：%1</translation>
    </message>
    <message>
        <source>Recipes (*.toml)</source>
        <translation>处理流程 (*.toml)</translation>
    </message>
    <message>
        <source>Save the recipe</source>
        <translation>保存流程</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>&amp;Add a step</source>
        <translation>添加步骤(&amp;A)</translation>
    </message>
    <message>
        <source>Remove the step</source>
        <translation>删除步骤</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>上移步骤</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>下移步骤</translation>
    </message>
    <message>
        <source>Switch the step on or off</source>
        <translation>启用或停用步骤</translation>
    </message>
    <message>
        <source>Reset the step&apos;s parameters</source>
        <translation>重置步骤的参数</translation>
    </message>
    <message>
        <source>Show the data after this step</source>
        <translation>显示此步骤之后的数据</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>As when last closed</source>
        <translation>上次关闭时的流程</translation>
    </message>
    <message>
        <source>&amp;Load a recipe…</source>
        <translation>加载流程(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Save the recipe…</source>
        <translation>保存流程(&amp;S)…</translation>
    </message>
</context>
<context>
    <name>RecipeEdits</name>
    <message>
        <source>Add %1</source>
        <translation>添加%1</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>替换%1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>删除%1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>移动%1</translation>
    </message>
    <message>
        <source>Switch %1 on or off</source>
        <translation>启用或停用%1</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>重置%1</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>没有步骤</translation>
    </message>
</context>
<context>
    <name>RecipePanel</name>
    <message>
        <source>Remove the step</source>
        <translation>删除步骤</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>上移步骤</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>下移步骤</translation>
    </message>
    <message>
        <source>Show the data after this step</source>
        <translation>显示此步骤之后的数据</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>流程</translation>
    </message>
    <message>
        <source>Choose a shipped recipe, or load or save one</source>
        <translation>选择内置流程，或加载、保存流程</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>添加步骤</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Steps of the recipe</source>
        <translation>流程的步骤</translation>
    </message>
    <message>
        <source>Select a step to tune it. Clear its box to bypass it.</source>
        <translation>选择步骤以调整参数。取消勾选可跳过该步骤。</translation>
    </message>
    <message>
        <source>Leave out the later steps in the sections. Saving still runs them all.</source>
        <translation>剖面中不含之后的步骤。保存时仍执行全部步骤。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>The method of the selected step.</source>
        <translation>所选步骤的方法。</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>选择方法</translation>
    </message>
</context>
<context>
    <name>RecordCommands</name>
    <message>
        <source>&amp;Import…</source>
        <translation>导入(&amp;I)…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Change im&amp;port options…</source>
        <translation>更改导入选项(&amp;P)…</translation>
    </message>
    <message>
        <source>Open this record again with another layout, rate, geometry or part.</source>
        <translation>以其他排列、采样率、观测系统或范围重新打开此记录。</translation>
    </message>
    <message>
        <source>Show what the file says about the selected channel.</source>
        <translation>显示文件中关于所选通道的信息。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Headers of the channel…</source>
        <translation>通道头信息…</translation>
    </message>
    <message>
        <source>Open recordings with a preview, and give the rate, layout or geometry that their files lack.</source>
        <translation>带预览打开记录，并补充文件中缺少的采样率、排列或观测系统。</translation>
    </message>
</context>
<context>
    <name>RecordPages</name>
    <message>
        <source>and %1 more</source>
        <translation>及另外 %1 个</translation>
    </message>
    <message>
        <source>%1 (%2 accepted, %3 rejected, %4 not reviewed); %5 located</source>
        <translation>%1 个（已接受 %2，已拒绝 %3，未审核 %4）；已定位 %5 个</translation>
    </message>
    <message>
        <source>With a fault</source>
        <translation>有故障</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>muted</source>
        <translation>已屏蔽</translation>
    </message>
    <message>
        <source>flipped</source>
        <translation>已反转</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, bypassed</source>
        <translation>%1，已跳过</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>数据文件</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 至 %2 UTC</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>%1 s at %2 Hz, %3% recorded</source>
        <translation>%1 s，%2 Hz，完整率 %3%</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>%1 on %2 receivers, of which %3 have a position</source>
        <translation>%1 个，属于 %2 个检波器，其中 %3 个有位置</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Channel health</source>
        <translation>通道状态</translation>
    </message>
    <message>
        <source>Judged on %1 s.</source>
        <translation>依据 %1 s 的数据判断。</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>水平 (dB)</translation>
    </message>
    <message>
        <source>Spikes</source>
        <translation>尖峰</translation>
    </message>
    <message>
        <source>Clipped samples</source>
        <translation>限幅样点</translation>
    </message>
    <message>
        <source>Missing (%)</source>
        <translation>缺失 (%)</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>处理流程</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>步骤 %1</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>The recipe is attached to this file as recipe.toml.</source>
        <translation>处理流程以 recipe.toml 附在此文件中。</translation>
    </message>
    <message>
        <source>Detection and location</source>
        <translation>检测与定位</translation>
    </message>
    <message>
        <source>%1 on the recovered data, threshold %2</source>
        <translation>在恢复数据上使用%1，阈值 %2</translation>
    </message>
    <message>
        <source>%1 on the raw data, threshold %2</source>
        <translation>在原始数据上使用%1，阈值 %2</translation>
    </message>
    <message>
        <source>From %1 m: P %2 m/s, S %3 m/s</source>
        <translation>自 %1 m 起：P %2 m/s，S %3 m/s</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>速度模型</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Noise level relative to nearby channels</source>
        <translation>相对于邻近通道的噪声水平</translation>
    </message>
    <message>
        <source>Judged on %1 s in %2 windows spread over the record. Each channel is rated by its worst window.</source>
        <translation>依据分布于整个记录的 %2 个时窗、共 %1 s 的数据判断。各通道以其最差的时窗为准。</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>检测</translation>
    </message>
    <message>
        <source>Each trace is normalised separately, by the same factor in both panels.</source>
        <translation>每道单独归一化，两幅子图使用相同的系数。</translation>
    </message>
    <message>
        <source>gradients %1 and %2 1/s</source>
        <translation>梯度 %1 和 %2 1/s</translation>
    </message>
    <message>
        <source>%1: P %2 ms, S %3 ms</source>
        <translation>%1：P %2 ms，S %3 ms</translation>
    </message>
    <message>
        <source>%1 · false alarms an hour: %2</source>
        <translation>%1 · 每小时误报次数：%2</translation>
    </message>
    <message>
        <source>Station corrections</source>
        <translation>台站校正</translation>
    </message>
</context>
<context>
    <name>RecordStrip</name>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>The whole record. Grey bars rise with activity, amber marks gaps, and the frame is the window on show. Click or drag to move it, and turn the wheel to zoom the strip.</source>
        <translation>整个记录。灰色条随活动增强而升高，琥珀色标出间断，方框为当前显示的时窗。单击或拖动可移动方框，滚轮可缩放概览条。</translation>
    </message>
    <message>
        <source>Overview of long records</source>
        <translation>长记录概览</translation>
    </message>
    <message>
        <source>Show the whole record above the sections.</source>
        <translation>在剖面上方显示整个记录。</translation>
    </message>
    <message>
        <source>Reading the overview</source>
        <translation>正在读取概览</translation>
    </message>
</context>
<context>
    <name>RecoveryTable</name>
    <message>
        <source>The share of channels whose first motion has the right sign.</source>
        <translation>初动符号正确的通道所占比例。</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>信噪比</translation>
    </message>
    <message>
        <source>Amplitude kept</source>
        <translation>振幅保留</translation>
    </message>
    <message>
        <source>Polarity kept</source>
        <translation>极性保留</translation>
    </message>
    <message>
        <source>Onset shift</source>
        <translation>初至偏移</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>丢失</translation>
    </message>
    <message>
        <source>The injected event&apos;s energy over that of the error, in the whole window.</source>
        <translation>整个时窗内注入事件与误差的能量比。</translation>
    </message>
    <message>
        <source>The share of the event&apos;s amplitude that is kept. Any loss biases magnitudes low.</source>
        <translation>事件振幅的保留比例。任何损失都会使震级偏低。</translation>
    </message>
    <message>
        <source>How far the onset moves, as the median over the channels. Positive means late.</source>
        <translation>初至的偏移量：取各通道中位数，推迟为正。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Open a record or a project first.</source>
        <translation>请先打开记录或项目。</translation>
    </message>
    <message>
        <source>QC report: %1</source>
        <translation>质控报告：%1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Writing %1 (%2 of %3)</source>
        <translation>正在写入 %1（%2 / %3）</translation>
    </message>
    <message>
        <source>Made by Undertone %1 on %2 UTC</source>
        <translation>由 Undertone %1 生成于 %2 UTC</translation>
    </message>
    <message>
        <source>%1: the name of a report must end in .pdf.</source>
        <translation>%1：报告的文件名须以 .pdf 结尾。</translation>
    </message>
    <message>
        <source>This event lies outside the record.</source>
        <translation>此事件在记录范围之外。</translation>
    </message>
    <message>
        <source>The recordings are missing.</source>
        <translation>数据文件缺失。</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>QC report</source>
        <translation>质控报告</translation>
    </message>
    <message>
        <source>From the name of the data</source>
        <translation>取自数据名称</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>美式信纸</translation>
    </message>
    <message>
        <source>Accepted events (%1)</source>
        <translation>已接受的事件 (%1)</translation>
    </message>
    <message>
        <source>The strongest events (%1)</source>
        <translation>最强的事件 (%1)</translation>
    </message>
    <message>
        <source>Events selected in the table (%1)</source>
        <translation>表中选中的事件 (%1)</translation>
    </message>
    <message>
        <source>Events listed in the table (%1)</source>
        <translation>表中列出的事件 (%1)</translation>
    </message>
    <message>
        <source>No event</source>
        <translation>不含事件</translation>
    </message>
    <message>
        <source>A PDF with a summary of the data, channel health, the recipe, the map, the catalogue, and a page for each chosen event.</source>
        <translation>一份 PDF，包含数据概况、通道状态、处理流程、地图、事件目录，以及每个所选事件一页。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Plain text for the first page and the foot of each.</source>
        <translation>用于首页和每页页脚的纯文本。</translation>
    </message>
    <message>
        <source>A page for</source>
        <translation>单独成页</translation>
    </message>
    <message>
        <source>Each page has the sections, picks, residuals and status.</source>
        <translation>每页包含剖面、拾取、残差和状态。</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>The size of the pages.</source>
        <translation>页面尺寸。</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>样式</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Choose a file. The report is written while you work on.</source>
        <translation>选择文件。生成报告期间可继续工作。</translation>
    </message>
    <message>
        <source>Save QC report</source>
        <translation>保存质控报告</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
</context>
<context>
    <name>ResultPlots</name>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>振幅</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Spectrograms</source>
        <translation>时频谱</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>去除</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>信噪比</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>%1之后</translation>
    </message>
</context>
<context>
    <name>ResultSummary</name>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Noise from</source>
        <translation>噪声来源</translation>
    </message>
    <message>
        <source>Window SNR</source>
        <translation>时窗信噪比</translation>
    </message>
    <message>
        <source>True SNR</source>
        <translation>真实信噪比</translation>
    </message>
    <message>
        <source>Against the known signal of this generated record, before and after.</source>
        <translation>处理前后，以此合成记录的已知信号为基准。</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>去除</translation>
    </message>
    <message>
        <source>The share of the input&apos;s energy that the recipe took out.</source>
        <translation>流程去除的能量占输入能量的比例。</translation>
    </message>
    <message>
        <source>Run time</source>
        <translation>耗时</translation>
    </message>
    <message>
        <source>%1 to %2 s</source>
        <translation>%1 至 %2 s</translation>
    </message>
    <message>
        <source>quiet time (auto)</source>
        <translation>平静时段（自动）</translation>
    </message>
    <message>
        <source>%1% of the energy</source>
        <translation>能量的 %1%</translation>
    </message>
    <message>
        <source>The data from which the noise is estimated. Shift+drag on a section marks a window; the Recipe menu has more.</source>
        <translation>用于估计噪声的数据。在剖面上 Shift+拖动可标记时窗；“流程”菜单中有更多选项。</translation>
    </message>
    <message>
        <source>Power in the strongest tenth of the data over power in the noise window, as the median over the channels, before and after the recipe. Muting the quiet time raises it even if the event is damaged, so check Removed too.</source>
        <translation>流程前后，数据中最强的十分之一与噪声窗的功率比，取各通道中位数。即使事件受损，切除平静时段也会使其升高，因此请同时查看“去除”。</translation>
    </message>
    <message>
        <source>How long the steps took on the data in memory.</source>
        <translation>各步骤处理内存中数据所用的时间。</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Detect…</source>
        <translation>检测…</translation>
    </message>
    <message>
        <source>Find, pick and locate the events in the whole record</source>
        <translation>检测、拾取并定位整个记录中的事件</translation>
    </message>
    <message>
        <source>Pick all again…</source>
        <translation>全部重新拾取…</translation>
    </message>
    <message>
        <source>Velocity model and location…</source>
        <translation>速度模型与定位…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>拒绝</translation>
    </message>
    <message>
        <source>Positions…</source>
        <translation>位置…</translation>
    </message>
    <message>
        <source>Velocity model…</source>
        <translation>速度模型…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>Load receiver positions…</source>
        <translation>加载检波器位置…</translation>
    </message>
    <message>
        <source>Read a table of stations or StationXML, and locate every event again</source>
        <translation>读取台站表或 StationXML，并重新定位所有事件</translation>
    </message>
    <message>
        <source>Orient sensors from this shot…</source>
        <translation>用此炮为传感器定向…</translation>
    </message>
    <message>
        <source>Choose the shot in the table of events first.</source>
        <translation>请先在事件表中选择该炮。</translation>
    </message>
    <message>
        <source>Add event here</source>
        <translation>在此添加事件</translation>
    </message>
    <message>
        <source>Change the detection threshold by a tenth, without detecting again</source>
        <translation>将检测阈值改变十分之一，无需重新检测</translation>
    </message>
    <message>
        <source>Raise threshold</source>
        <translation>提高阈值</translation>
    </message>
    <message>
        <source>Lower threshold</source>
        <translation>降低阈值</translation>
    </message>
    <message>
        <source>Accept the chosen events, and go to the next</source>
        <translation>接受所选事件并转到下一个</translation>
    </message>
    <message>
        <source>Reject the chosen events, and go to the next</source>
        <translation>拒绝所选事件并转到下一个</translation>
    </message>
    <message>
        <source>Mark as new</source>
        <translation>标为新事件</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>上一个事件</translation>
    </message>
    <message>
        <source>Go up the table</source>
        <translation>在表中上移</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>下一个事件</translation>
    </message>
    <message>
        <source>Go down the table</source>
        <translation>在表中下移</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Write a note on the current event</source>
        <translation>为当前事件添加注释</translation>
    </message>
    <message>
        <source>Filter events</source>
        <translation>筛选事件</translation>
    </message>
    <message>
        <source>List only some events</source>
        <translation>仅列出部分事件</translation>
    </message>
    <message>
        <source>Sort by next column</source>
        <translation>按下一列排序</translation>
    </message>
    <message>
        <source>Sort the table by its next column</source>
        <translation>按表的下一列排序</translation>
    </message>
    <message>
        <source>Reverse order</source>
        <translation>反向排序</translation>
    </message>
    <message>
        <source>Sort the table the other way</source>
        <translation>按相反方向排序</translation>
    </message>
    <message>
        <source>Pick again</source>
        <translation>重新拾取</translation>
    </message>
    <message>
        <source>Pick the chosen events again. Manual picks stay.</source>
        <translation>重新拾取所选事件。手动拾取保持不变。</translation>
    </message>
    <message>
        <source>Delete events</source>
        <translation>删除事件</translation>
    </message>
    <message>
        <source>Take the chosen events out of the project</source>
        <translation>从项目中移除所选事件</translation>
    </message>
    <message>
        <source>Change the picker&apos;s settings, and pick the events that are still marked as new again</source>
        <translation>更改拾取器的设置，并重新拾取仍标记为新的事件</translation>
    </message>
    <message>
        <source>Set the velocity model, and locate every event again</source>
        <translation>设置速度模型，并重新定位所有事件</translation>
    </message>
    <message>
        <source>Measure the azimuths of the horizontal components from a shot at a known position</source>
        <translation>利用已知位置的炮点测定水平分量的方位角</translation>
    </message>
    <message>
        <source>Treat the time window shown in the Denoise workspace as one event, and pick it</source>
        <translation>将“去噪”工作区显示的时窗作为一个事件并拾取</translation>
    </message>
    <message>
        <source>Clear the acceptance or rejection</source>
        <translation>撤回接受或拒绝</translation>
    </message>
    <message>
        <source>Stack slices</source>
        <translation>叠加切片</translation>
    </message>
</context>
<context>
    <name>ReviewCommands</name>
    <message>
        <source>Pick %1</source>
        <translation>拾取 %1</translation>
    </message>
    <message>
        <source>Put the cursor on this receiver&apos;s %1 wave</source>
        <translation>将光标置于此检波器的 %1 波上</translation>
    </message>
    <message>
        <source>Stop picking</source>
        <translation>停止拾取</translation>
    </message>
    <message>
        <source>Pick here</source>
        <translation>在此拾取</translation>
    </message>
    <message>
        <source>Make a manual pick at the cursor</source>
        <translation>在光标处手动拾取</translation>
    </message>
    <message>
        <source>Pick and go to next receiver</source>
        <translation>拾取并转到下一个检波器</translation>
    </message>
    <message>
        <source>Make a manual pick at the cursor, and move down</source>
        <translation>在光标处手动拾取并下移</translation>
    </message>
    <message>
        <source>Find onset near cursor</source>
        <translation>在光标附近寻找初至</translation>
    </message>
    <message>
        <source>Let the picker time the arrival at the cursor</source>
        <translation>由自动拾取确定光标处波至的时间</translation>
    </message>
    <message>
        <source>Delete pick</source>
        <translation>删除拾取</translation>
    </message>
    <message>
        <source>Delete the pick under the cursor</source>
        <translation>删除光标处的拾取</translation>
    </message>
    <message>
        <source>First motion up</source>
        <translation>初动向上</translation>
    </message>
    <message>
        <source>Set the polarity; a second time clears it</source>
        <translation>设置极性；再按一次则清除</translation>
    </message>
    <message>
        <source>First motion down</source>
        <translation>初动向下</translation>
    </message>
    <message>
        <source>More uncertain</source>
        <translation>增大不确定度</translation>
    </message>
    <message>
        <source>Widen the pick&apos;s uncertainty</source>
        <translation>增大拾取的不确定度</translation>
    </message>
    <message>
        <source>Less uncertain</source>
        <translation>减小不确定度</translation>
    </message>
    <message>
        <source>Narrow the pick&apos;s uncertainty</source>
        <translation>减小拾取的不确定度</translation>
    </message>
    <message>
        <source>Move the cursor and its pick by one sample. Without a cursor, scroll.</source>
        <translation>将光标及其拾取移动一个样点。没有光标时滚动视图。</translation>
    </message>
    <message>
        <source>Move the cursor and its pick by a twenty-fifth of the view. Without a cursor, scroll.</source>
        <translation>将光标及其拾取移动视图宽度的二十五分之一。没有光标时滚动视图。</translation>
    </message>
    <message>
        <source>Nudge earlier</source>
        <translation>向前微调</translation>
    </message>
    <message>
        <source>Nudge later</source>
        <translation>向后微调</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>前移</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>后移</translation>
    </message>
    <message>
        <source>Previous receiver</source>
        <translation>上一个检波器</translation>
    </message>
    <message>
        <source>Enlarge the receiver above</source>
        <translation>放大上一个检波器</translation>
    </message>
    <message>
        <source>Next receiver</source>
        <translation>下一个检波器</translation>
    </message>
    <message>
        <source>Enlarge the receiver below</source>
        <translation>放大下一个检波器</translation>
    </message>
    <message>
        <source>Raw or recovered</source>
        <translation>原始或恢复</translation>
    </message>
    <message>
        <source>Show the record as it is, or after the recipe. No pick moves.</source>
        <translation>显示原始记录或流程处理后的记录。拾取不会移动。</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Align on P or S</source>
        <translation>按 P 或 S 对齐</translation>
    </message>
    <message>
        <source>Shift each receiver so that its pick lies at zero</source>
        <translation>平移各检波器，使其拾取位于零时刻</translation>
    </message>
    <message>
        <source>True time</source>
        <translation>真实时间</translation>
    </message>
    <message>
        <source>Align P</source>
        <translation>对齐 P</translation>
    </message>
    <message>
        <source>Align S</source>
        <translation>对齐 S</translation>
    </message>
    <message>
        <source>Rotate to ZNE, ZRT or LQT</source>
        <translation>旋转到 ZNE、ZRT 或 LQT</translation>
    </message>
    <message>
        <source>Next component</source>
        <translation>下一个分量</translation>
    </message>
    <message>
        <source>Show all components in the section, or one</source>
        <translation>在剖面中显示全部分量或单个分量</translation>
    </message>
    <message>
        <source>All components</source>
        <translation>全部分量</translation>
    </message>
    <message>
        <source>Acts on the enlarged receiver while you pick, and otherwise on the section</source>
        <translation>拾取时作用于放大的检波器，否则作用于剖面</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>More gain</source>
        <translation>增大增益</translation>
    </message>
    <message>
        <source>Less gain</source>
        <translation>减小增益</translation>
    </message>
    <message>
        <source>Reset zoom and gain</source>
        <translation>重置缩放和增益</translation>
    </message>
    <message>
        <source>Show the whole event again</source>
        <translation>重新显示整个事件</translation>
    </message>
    <message>
        <source>Hide the pick cursor</source>
        <translation>隐藏拾取光标</translation>
    </message>
    <message>
        <source>Mark or unmark as outlier</source>
        <translation>标记或取消标记离群值</translation>
    </message>
    <message>
        <source>Leave the pick under the cursor out of the location as an outlier, or use it again</source>
        <translation>将光标处的拾取作为离群值排除在定位之外，或重新使用</translation>
    </message>
    <message>
        <source>Rotate to the back-azimuth of the hypocentre or, if the event is not located, to each receiver&apos;s P motion</source>
        <translation>旋转到震源的反方位角；事件未定位时，旋转到各检波器的 P 波运动方向</translation>
    </message>
</context>
<context>
    <name>ReviewWorkspace</name>
    <message>
        <source>Recovering…</source>
        <translation>正在恢复…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Event section</source>
        <translation>事件剖面</translation>
    </message>
    <message>
        <source>Enlarged receiver</source>
        <translation>放大的检波器</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Hodogram</source>
        <translation>矢端图</translation>
    </message>
    <message>
        <source>F1 pick P · F2 pick S · ↑↓ receiver · A accept · R reject · PgUp PgDn event · F raw or recovered · C comment · + − zoom · G gain</source>
        <translation>F1 拾取 P · F2 拾取 S · ↑↓ 检波器 · A 接受 · R 拒绝 · PgUp PgDn 事件 · F 原始或恢复 · C 注释 · + − 缩放 · G 增益</translation>
    </message>
    <message>
        <source>Event %1 · %2</source>
        <translation>事件 %1 · %2</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>The project&apos;s recordings are not open. Choose File ▸ Find moved recordings, or Choose the project&apos;s recordings.</source>
        <translation>项目的数据文件未打开。请选择“文件 ▸ 查找已移动的数据文件”或“选择项目的数据文件”。</translation>
    </message>
    <message>
        <source>Open a recording or a project.</source>
        <translation>请打开记录或项目。</translation>
    </message>
    <message>
        <source>Choose an event in the table.</source>
        <translation>请在表中选择一个事件。</translation>
    </message>
    <message>
        <source>Choose Detect to find the events in this record. If it holds just one, press Insert.</source>
        <translation>选择“检测”以查找此记录中的事件。若只含一个事件，请按 Insert。</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>no %1 pick</source>
        <translation>没有 %1 波拾取</translation>
    </message>
    <message>
        <source>Drag a pick sideways to move it, and up or down to set its uncertainty. After F1 or F2, click to pick, and hold Shift to pan.</source>
        <translation>左右拖动可移动拾取，上下拖动可设置其不确定度。按 F1 或 F2 后，单击即拾取，按住 Shift 可平移。</translation>
    </message>
    <message>
        <source>Particle motion after the pick, seen from above and from the side. The ring marks its start, and the dashed line its principal axis. Azimuth and dip are those of that axis&apos;s downward end.</source>
        <translation>拾取之后质点运动轨迹的俯视图和侧视图。圆环为起点，虚线为主轴，所给方位角和倾角对应其向下的一端。</translation>
    </message>
    <message>
        <source>←→ nudge (Shift: further) · ↑↓ receiver · Space pick · Enter pick and next · O onset · U uncertainty · Shift+↑↓ polarity · X outlier · Del · Esc</source>
        <translation>←→ 微调（Shift：大步）· ↑↓ 检波器 · 空格 拾取 · Enter 拾取并下移 · O 初至 · U 不确定度 · Shift+↑↓ 极性 · X 离群值 · Del · Esc</translation>
    </message>
    <message>
        <source>Nothing reaches the threshold. Drag it lower on the overview, or press Insert to add an event in the time window that the Denoise workspace shows.</source>
        <translation>没有达到阈值的事件。请在概览上调低阈值，或按 Insert 在“去噪”工作区显示的时窗内添加事件。</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>%1 files (*%1)</source>
        <translation>%1 文件 (*%1)</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>&amp;Save recovered data…</source>
        <translation>保存恢复数据(&amp;S)…</translation>
    </message>
    <message>
        <source>Run the whole recipe on the whole record, and save the result.</source>
        <translation>对整个记录执行完整流程并保存结果。</translation>
    </message>
    <message>
        <source>Save re&amp;moved data…</source>
        <translation>保存去除部分(&amp;M)…</translation>
    </message>
    <message>
        <source>Save what the recipe removes from the whole record.</source>
        <translation>保存流程从整个记录中去除的部分。</translation>
    </message>
</context>
<context>
    <name>SettingsPanel</name>
    <message>
        <source>Choose a file…</source>
        <translation>选择文件…</translation>
    </message>
</context>
<context>
    <name>ShellCommands</name>
    <message>
        <source>Clear this list</source>
        <translation>清空此列表</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open recordings as one record, or a project.</source>
        <translation>将多个文件作为一个记录打开，或打开项目。</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open all the recordings in a folder as one record.</source>
        <translation>将文件夹中的所有数据作为一个记录打开。</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>主题(&amp;H)</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>跟随桌面</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>按键与鼠标(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Undertone</source>
        <translation>关于 Undertone(&amp;A)</translation>
    </message>
    <message>
        <source>Undertone %1, a workstation for microseismic data.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt and FFTW, and is based in part on the work of the Qwt project.</source>
        <translation>Undertone %1，微地震数据工作站。

本程序是依据 GNU 通用公共许可证第 3 版或更高版本发布的自由软件，不提供任何担保。它使用 Qt 和 FFTW 构建，并部分基于 Qwt 项目的工作。

本译文由语言模型生成。</translation>
    </message>
    <message>
        <source>About Undertone</source>
        <translation>关于 Undertone</translation>
    </message>
</context>
<context>
    <name>ShotDialog</name>
    <message>
        <source>Orient sensors from a shot</source>
        <translation>用炮点为传感器定向</translation>
    </message>
    <message>
        <source>Where the shot was fired</source>
        <translation>炮点位置</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>纬度 (°)</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>东 (m)</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>经度 (°)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>北 (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Orient</source>
        <translation>定向</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Leave the sensors as they are</source>
        <translation>保持传感器不变</translation>
    </message>
    <message>
        <source>The current event is taken as an explosion at this place. Each receiver&apos;s horizontal components are rotated so that its P motion points away from the shot. Check the P picks first.</source>
        <translation>将当前事件视为此位置的爆炸。旋转各检波器的水平分量，使其 P 波运动背离炮点。请先检查 P 波拾取。</translation>
    </message>
    <message>
        <source>Rotate the horizontal components, and locate every event again</source>
        <translation>旋转水平分量，并重新定位所有事件</translation>
    </message>
</context>
<context>
    <name>ShotFitDialog</name>
    <message>
        <source>Fit velocities to shots</source>
        <translation>按炮点拟合速度</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>使用此模型</translation>
    </message>
    <message>
        <source>Fit anisotropy</source>
        <translation>拟合各向异性</translation>
    </message>
    <message>
        <source>Name the events that are shots, and say where each was fired. Check their picks first.</source>
        <translation>请指出哪些事件是炮点，并给出各自的激发位置。请先检查其拾取。</translation>
    </message>
    <message>
        <source>Add shot</source>
        <translation>添加炮点</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>添加一行</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Remove the chosen shot, or else the last</source>
        <translation>删除所选炮点；未选择时删除最后一个</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>加载…</translation>
    </message>
    <message>
        <source>Read a table with the columns event, x_m, y_m, depth_m, and time if it is known</source>
        <translation>读取含 event、x_m、y_m、depth_m 以及 time（若已知）列的表格</translation>
    </message>
    <message>
        <source>Also fit Thomsen&apos;s epsilon, delta and gamma. That takes rays at many angles</source>
        <translation>同时拟合 Thomsen 参数 epsilon、delta 和 gamma。这需要多种角度的射线</translation>
    </message>
    <message>
        <source>Layer change (%)</source>
        <translation>单层变化 (%)</translation>
    </message>
    <message>
        <source>How far a layer is expected to depart from the change of the whole model. With 0, all change alike</source>
        <translation>预计单层的变化偏离模型整体变化的程度。为 0 时各层同等变化</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Fit the velocities, and show the misfit before and after</source>
        <translation>拟合速度，并显示拟合前后的残差</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>炮点</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt);;All files (*)</source>
        <translation>表格 (*.csv *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Unit of the shots</source>
        <translation>炮点坐标的单位</translation>
    </message>
    <message>
        <source>The table&apos;s lengths name no unit. They are in:</source>
        <translation>表中的长度未注明单位。其单位为：</translation>
    </message>
    <message>
        <source>Add a shot first.</source>
        <translation>请先添加炮点。</translation>
    </message>
    <message>
        <source>Median distance of the shots&apos; locations from their places: from %1 to %2 m.</source>
        <translation>炮点定位结果与实际位置距离的中位数：由 %1 变为 %2 m。</translation>
    </message>
</context>
<context>
    <name>ShotTable</name>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>The shot&apos;s name in the table of events</source>
        <translation>炮点在事件表中的名称</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>纬度 (°)</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>东 (m)</translation>
    </message>
    <message>
        <source>Where the shot was fired</source>
        <translation>炮点位置</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>经度 (°)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>北 (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Firing time, if known</source>
        <translation>激发时刻（若已知）</translation>
    </message>
    <message>
        <source>In UTC, as in 2024-06-29T18:42:10.25Z. Left blank, it is fitted</source>
        <translation>UTC 时间，如 2024-06-29T18:42:10.25Z。留空则由拟合求得</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>炮点</translation>
    </message>
    <message>
        <source>One row for each event whose place is known</source>
        <translation>每个位置已知的事件占一行</translation>
    </message>
    <message>
        <source>The event “%1” is listed twice.</source>
        <translation>事件“%1”列出了两次。</translation>
    </message>
    <message>
        <source>Row %1 has no latitude and longitude.</source>
        <translation>第 %1 行没有经纬度。</translation>
    </message>
    <message>
        <source>Row %1 has “%2”, which is not a time such as 2024-06-29T18:42:10.25Z.</source>
        <translation>第 %1 行的“%2”不是形如 2024-06-29T18:42:10.25Z 的时间。</translation>
    </message>
</context>
<context>
    <name>StackSlices</name>
    <message>
        <source>Stacking the event</source>
        <translation>正在叠加事件</translation>
    </message>
    <message>
        <source>Stacking…</source>
        <translation>正在叠加…</translation>
    </message>
    <message>
        <source>The record has nothing to stack for this event.</source>
        <translation>记录中没有可供此事件叠加的数据。</translation>
    </message>
    <message>
        <source>Choose an event in the table to see its stack.</source>
        <translation>请在表中选择事件以查看其叠加结果。</translation>
    </message>
    <message>
        <source>The stack needs the project&apos;s recordings, which are not open.</source>
        <translation>叠加需要项目的数据文件，但这些文件未打开。</translation>
    </message>
    <message>
        <source>The stack needs receiver positions and a velocity model.</source>
        <translation>叠加需要检波器位置和速度模型。</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>文件…</translation>
    </message>
    <message>
        <source>miniSEED, SEG-Y, SU, SAC, SEG-2, NumPy, or a project</source>
        <translation>miniSEED、SEG-Y、SU、SAC、SEG-2、NumPy 或项目</translation>
    </message>
    <message>
        <source>A folder…</source>
        <translation>文件夹…</translation>
    </message>
    <message>
        <source>All of its recordings, as one record</source>
        <translation>其中的所有数据作为一个记录</translation>
    </message>
    <message>
        <source>Try a demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使用</translation>
    </message>
    <message>
        <source>You can also drop files or folders anywhere on this window.</source>
        <translation>也可以将文件或文件夹拖放到此窗口的任意位置。</translation>
    </message>
    <message>
        <source>Recover weak microseismic events from noise, find them, and check the result.</source>
        <translation>从噪声中恢复微弱的微地震事件，检测它们并核查结果。</translation>
    </message>
    <message>
        <source>Records and projects that you open will be listed here.</source>
        <translation>打开过的记录和项目将列在此处。</translation>
    </message>
</context>
<context>
    <name>SweepTab</name>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Use the tuned recipe</source>
        <translation>使用调优后的流程</translation>
    </message>
    <message>
        <source>The recipe was changed during the search. This replaces it.</source>
        <translation>搜索期间流程已被修改。此操作将替换它。</translation>
    </message>
    <message>
        <source>not possible</source>
        <translation>不可行</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>正在扫描</translation>
    </message>
    <message>
        <source>The steps changed during the sweep.</source>
        <translation>扫描期间步骤已被修改。</translation>
    </message>
    <message>
        <source>Best: %1 dB at %2. Click the plot to apply a point.</source>
        <translation>最佳：%1 dB，位于 %2。单击图上的点即可应用。</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>调优</translation>
    </message>
    <message>
        <source>Parameter to sweep</source>
        <translation>要扫描的参数</translation>
    </message>
    <message>
        <source>The parameter to sweep along its whole range.</source>
        <translation>在整个取值范围内扫描的参数。</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>第二个参数</translation>
    </message>
    <message>
        <source>With a second parameter, every pair of values is tried.</source>
        <translation>选择第二个参数后，将尝试每一对取值。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>取值个数</translation>
    </message>
    <message>
        <source>How many values of each parameter to try.</source>
        <translation>每个参数尝试多少个值。</translation>
    </message>
    <message>
        <source>values</source>
        <translation>个值</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>改变</translation>
    </message>
    <message>
        <source>and</source>
        <translation>和</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Tune all parameters</source>
        <translation>调优所有参数</translation>
    </message>
    <message>
        <source>Nothing else</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The record has not been read yet. Try again when it shows.</source>
        <translation>记录尚未读取。请在显示后重试。</translation>
    </message>
    <message>
        <source>Out of date: sweep again</source>
        <translation>已过期：请重新扫描</translation>
    </message>
    <message>
        <source>The method cannot run with %1.</source>
        <translation>该方法无法在 %1 下运行。</translation>
    </message>
    <message>
        <source>Applied %1: %2 dB.</source>
        <translation>已应用 %1：%2 dB。</translation>
    </message>
    <message>
        <source>Apply a point of the sweep</source>
        <translation>应用扫描中的一个点</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>调优</translation>
    </message>
    <message>
        <source>No step of the recipe has a numeric parameter to sweep.</source>
        <translation>流程中没有可扫描的数值参数。</translation>
    </message>
    <message>
        <source>No step of the recipe has a numeric parameter to tune.</source>
        <translation>流程中没有可调优的数值参数。</translation>
    </message>
    <message>
        <source>Score each value on the injected event, and plot that.</source>
        <translation>用注入事件评估每个取值并绘图。</translation>
    </message>
    <message>
        <source>Search for the settings that best recover the injected event, and apply them.</source>
        <translation>搜索对注入事件恢复最好的设置并应用。</translation>
    </message>
    <message>
        <source>Sweep plots how well each value recovers the event of the Injected event tab. Tune searches all parameters by the same score.</source>
        <translation>“扫描”绘出各取值对“注入事件”页中事件的恢复效果。“调优”按同一评分搜索所有参数。</translation>
    </message>
    <message>
        <source>Tuned from %1 to %2 dB on the injected event, in %3 runs.</source>
        <translation>经 %3 次运行，注入事件的评分从 %1 dB 提高到 %2 dB。</translation>
    </message>
    <message>
        <source>None of %2 runs improved on the present %1 dB on the injected event.</source>
        <translation>%2 次运行均未超过注入事件当前的 %1 dB。</translation>
    </message>
</context>
<context>
    <name>TrialJob</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Stop, and leave the recipe as it is.</source>
        <translation>停止，并保持流程不变。</translation>
    </message>
</context>
<context>
    <name>TuningCommands</name>
    <message>
        <source>Score the recipe on a known event in this record&apos;s own noise.</source>
        <translation>用注入此记录自身噪声中的已知事件评估流程。</translation>
    </message>
    <message>
        <source>Plot the score against one or two parameters.</source>
        <translation>绘出评分随一个或两个参数的变化。</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>调优</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>调优</translation>
    </message>
    <message>
        <source>Injected event</source>
        <translation>注入事件</translation>
    </message>
    <message>
        <source>Inject an event</source>
        <translation>注入事件</translation>
    </message>
    <message>
        <source>Search for the settings that best recover an injected event.</source>
        <translation>搜索对注入事件恢复最好的设置。</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Activity</source>
        <translation>活动性</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>去除</translation>
    </message>
    <message>
        <source>Waveform of %1</source>
        <translation>%1 的波形</translation>
    </message>
    <message>
        <source>Spectra of %1</source>
        <translation>%1 的频谱</translation>
    </message>
    <message>
        <source>Spectrograms of %1</source>
        <translation>%1 的时频谱</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>信噪比</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Methods compared</source>
        <translation>方法对比</translation>
    </message>
    <message>
        <source>Detections</source>
        <translation>检测结果</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>事件 %1</translation>
    </message>
    <message>
        <source>Enlarged receiver</source>
        <translation>放大的检波器</translation>
    </message>
    <message>
        <source>Particle motion</source>
        <translation>质点运动</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>Wadati plot</source>
        <translation>和达图</translation>
    </message>
    <message>
        <source>The view “%1” has nothing to show.</source>
        <translation>视图“%1”没有可显示的内容。</translation>
    </message>
    <message>
        <source>There is no view &apos;%1&apos; of this data. Choose from: %2.</source>
        <translation>此数据没有视图 &apos;%1&apos;。可选：%2。</translation>
    </message>
    <message>
        <source>There is no view &apos;%1&apos;. Choose from: %2.</source>
        <translation>没有视图“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>Injected event</source>
        <translation>注入事件</translation>
    </message>
</context>
<context>
    <name>WadatiPlot</name>
    <message>
        <source>P after the first P (s)</source>
        <translation>P 波相对最早 P 波的时间 (s)</translation>
    </message>
    <message>
        <source>S − P (s)</source>
        <translation>S − P (s)</translation>
    </message>
    <message>
        <source>The Wadati plot shows the chosen event&apos;s stations that have both P and S.</source>
        <translation>和达图显示所选事件中同时有 P 波和 S 波的台站。</translation>
    </message>
    <message>
        <source>Vp/Vs %1, rms %2 ms</source>
        <translation>Vp/Vs %1，均方根 %2 ms</translation>
    </message>
</context>
<context>
    <name>WindowWords</name>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>Give it as %1 in the import options.</source>
        <translation>请在导入选项的%1中指定。</translation>
    </message>
    <message>
        <source>In the import options, keep one with %1, or bring them all to one with %2.</source>
        <translation>请在导入选项中用%1保留其中一种，或用%2统一采样率。</translation>
    </message>
    <message>
        <source>%1 in File ▸ Change import options interpolates them instead.</source>
        <translation>“文件 ▸ 更改导入选项”中的%1可改为插值。</translation>
    </message>
    <message>
        <source>%1 in File ▸ Change import options opens one alone.</source>
        <translation>“文件 ▸ 更改导入选项”中的%1可单独打开其中一个。</translation>
    </message>
    <message>
        <source>Take a part with %1 and %2, %3 or %4 in the import options.</source>
        <translation>请在导入选项中用%1和%2、%3或%4选取一部分。</translation>
    </message>
    <message>
        <source>Take a part with %1 and %2, or %3, in File ▸ Change import options.</source>
        <translation>请在“文件 ▸ 更改导入选项”中用%1和%2或%3选取一部分。</translation>
    </message>
    <message>
        <source>Say how its traces form receivers with %1 and %2 in the import options.</source>
        <translation>请在导入选项中用%1和%2说明各道如何组成检波器。</translation>
    </message>
    <message>
        <source>Say how many make a record with %1 in the import options.</source>
        <translation>请在导入选项中用%1指明道数。</translation>
    </message>
    <message>
        <source>Or choose %1 in the import options.</source>
        <translation>或在导入选项中选择%1。</translation>
    </message>
    <message>
        <source>Choose another name, or save again and agree to replace it.</source>
        <translation>请另选名称，或重新保存并同意覆盖。</translation>
    </message>
    <message>
        <source>Start the batch again with “Discard an earlier batch” ticked.</source>
        <translation>请勾选“丢弃其中先前的批处理”后重新开始批处理。</translation>
    </message>
    <message>
        <source>Choose another folder, or start again with “Discard an earlier batch” ticked.</source>
        <translation>请另选文件夹，或勾选“丢弃其中先前的批处理”后重新开始。</translation>
    </message>
    <message>
        <source>Restore it, choose another folder, or start again with “Discard an earlier batch” ticked.</source>
        <translation>请将其还原、另选文件夹，或勾选“丢弃其中先前的批处理”后重新开始。</translation>
    </message>
    <message>
        <source>To put them where they belong, choose Events ▸ Load receiver positions with a table in latitude and longitude.</source>
        <translation>要将其移到正确位置，请选择“事件 ▸ 加载检波器位置”并载入经纬度表格。</translation>
    </message>
    <message>
        <source>First locate the local ones in a project of their own, after Events ▸ Load receiver positions with a table in latitude and longitude.</source>
        <translation>请先在单独的项目中通过“事件 ▸ 加载检波器位置”载入经纬度表格，再对局部坐标的事件定位。</translation>
    </message>
</context>
<context>
    <name>undertone::ChannelState</name>
    <message>
        <source>Channels are as you left them: %1 muted and %2 flipped. Edit &gt; Restore all channels reads the files as they are.</source>
        <translation>通道保持上次的状态：%1 个已屏蔽，%2 个已反转。“编辑 &gt; 恢复所有通道”可按原样读取文件。</translation>
    </message>
</context>
<context>
    <name>undertone::ChannelTable</name>
    <message>
        <source>gaps</source>
        <translation>间断</translation>
    </message>
    <message>
        <source>good</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>noisy</source>
        <translation>强噪声</translation>
    </message>
    <message>
        <source>spiky</source>
        <translation>尖峰</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>限幅</translation>
    </message>
    <message>
        <source>dead</source>
        <translation>死道</translation>
    </message>
    <message>
        <source>Spikes: %1</source>
        <translation>尖峰：%1</translation>
    </message>
    <message>
        <source>Clipped samples: %1</source>
        <translation>限幅样点：%1</translation>
    </message>
    <message>
        <source>Missing: %1%</source>
        <translation>缺失：%1%</translation>
    </message>
    <message>
        <source>%1 dead</source>
        <translation>%1 个死道</translation>
    </message>
    <message>
        <source>%1 clipped</source>
        <translation>%1 个限幅</translation>
    </message>
    <message>
        <source>%1 spiky</source>
        <translation>%1 个有尖峰</translation>
    </message>
    <message>
        <source>%1 noisy</source>
        <translation>%1 个强噪声</translation>
    </message>
    <message>
        <source>No faults found</source>
        <translation>未发现故障</translation>
    </message>
    <message>
        <source>%1 muted</source>
        <translation>%1 个已屏蔽</translation>
    </message>
    <message>
        <source>%1 flipped</source>
        <translation>%1 个已反转</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>屏蔽</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>反转</translation>
    </message>
    <message>
        <source>The receiver and its component</source>
        <translation>检波器及其分量</translation>
    </message>
    <message>
        <source>Methods and detectors treat a muted channel as dead.</source>
        <translation>各方法和检测器将屏蔽的通道视为死道。</translation>
    </message>
    <message>
        <source>A flipped channel is read with the opposite sign.</source>
        <translation>反转的通道以相反的符号读取。</translation>
    </message>
    <message>
        <source>East %1 m, north %2 m, depth %3 m</source>
        <translation>东 %1 m，北 %2 m，深度 %3 m</translation>
    </message>
    <message>
        <source>Azimuth %1°, dip %2°</source>
        <translation>方位角 %1°，倾角 %2°</translation>
    </message>
    <message>
        <source>Noise level: %1 times that of its neighbours</source>
        <translation>噪声水平：相邻道的 %1 倍</translation>
    </message>
    <message>
        <source>Judged on the data around the visible time window. Point at a row for the numbers.</source>
        <translation>依据可见时窗附近的数据判断。将指针移到某行可查看数值。</translation>
    </message>
</context>
<context>
    <name>undertone::DetailTabs</name>
    <message>
        <source>Plotting</source>
        <translation>正在绘图</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>单道</translation>
    </message>
    <message>
        <source>The selected trace and its spectra. Click a section to select another.</source>
        <translation>所选道及其频谱。单击剖面可选择其他道。</translation>
    </message>
    <message>
        <source>Spectrograms</source>
        <translation>时频谱</translation>
    </message>
    <message>
        <source>The selected trace in time and frequency.</source>
        <translation>所选道的时频表示。</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>信噪比</translation>
    </message>
    <message>
        <source>The selected trace</source>
        <translation>所选道</translation>
    </message>
    <message>
        <source>This is plotted once there is a result.</source>
        <translation>有结果后将在此绘图。</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>所有图表</translation>
    </message>
    <message>
        <source>Each channel&apos;s signal-to-noise ratio, before the recipe and after each step.</source>
        <translation>流程之前及每个步骤之后各通道的信噪比。</translation>
    </message>
</context>
<context>
    <name>undertone::DetectionOverview</name>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 ≥ %2 finds %3</source>
        <translation>%1 ≥ %2 找到 %3 个</translation>
    </message>
    <message>
        <source>%1 · false alarms an hour: %2</source>
        <translation>%1 · 每小时误报次数：%2</translation>
    </message>
</context>
<context>
    <name>undertone::DiagnosticView</name>
    <message>
        <source>Panels</source>
        <translation>子图</translation>
    </message>
    <message>
        <source>Scroll through the panels of this plot.</source>
        <translation>滚动浏览此图的各子图。</translation>
    </message>
</context>
<context>
    <name>undertone::EventLoader</name>
    <message>
        <source>This event lies outside the record.</source>
        <translation>此事件在记录范围之外。</translation>
    </message>
    <message>
        <source>Reading the event</source>
        <translation>正在读取事件</translation>
    </message>
    <message>
        <source>Cancelled. Choose another event or view to read again.</source>
        <translation>已取消。选择其他事件或视图可重新读取。</translation>
    </message>
</context>
<context>
    <name>undertone::EventMap</name>
    <message>
        <source>Rms residual (ms)</source>
        <translation>均方根残差 (ms)</translation>
    </message>
    <message>
        <source>Location error (m)</source>
        <translation>定位误差 (m)</translation>
    </message>
    <message>
        <source>Relative magnitude</source>
        <translation>相对震级</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Days after %1</source>
        <translation>%1 之后的天数</translation>
    </message>
    <message>
        <source>Hours after %1</source>
        <translation>%1 之后的小时数</translation>
    </message>
    <message>
        <source>Minutes after %1</source>
        <translation>%1 之后的分钟数</translation>
    </message>
    <message>
        <source>Seconds after %1</source>
        <translation>%1 之后的秒数</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>平面图</translation>
    </message>
    <message>
        <source>Looking north</source>
        <translation>向北看</translation>
    </message>
    <message>
        <source>Looking west</source>
        <translation>向西看</translation>
    </message>
    <message>
        <source>Wadati plot</source>
        <translation>和达图</translation>
    </message>
    <message>
        <source>Plan, about %1°, %2°</source>
        <translation>平面图，中心 %1°，%2°</translation>
    </message>
</context>
<context>
    <name>undertone::EventPanel</name>
    <message>
        <source>Filter</source>
        <translation>滤波器</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新事件</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>已拒绝</translation>
    </message>
    <message>
        <source>Not rejected</source>
        <translation>未拒绝</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>List only the events with this status</source>
        <translation>仅列出此状态的事件</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>A note on the current event</source>
        <translation>当前事件的注释</translation>
    </message>
    <message>
        <source>Mark as new</source>
        <translation>标为新事件</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>拒绝</translation>
    </message>
    <message>
        <source>That was the last event in the table.</source>
        <translation>这已是表中最后一个事件。</translation>
    </message>
    <message>
        <source>Delete events</source>
        <translation>删除事件</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Click a heading to sort. Enter shows the event in the Review workspace.</source>
        <translation>单击表头可排序。按 Enter 在“审核”工作区中显示事件。</translation>
    </message>
    <message>
        <source>No events yet. Choose Events ▸ Detect, or import some.</source>
        <translation>还没有事件。请选择“事件 ▸ 检测”或导入事件。</translation>
    </message>
    <message>
        <source>Stored as a draft</source>
        <translation>已存为草稿</translation>
    </message>
    <message>
        <source>%1 of %2 listed, %3 new</source>
        <translation>列出 %1 / %2 个，%3 个新事件</translation>
    </message>
    <message>
        <source>%1, read-only</source>
        <translation>%1，只读</translation>
    </message>
    <message>
        <source>Storing “%1”…</source>
        <translation>正在保存“%1”…</translation>
    </message>
    <message>
        <source>Wait until “%1” is stored.</source>
        <translation>请等待“%1”保存完毕。</translation>
    </message>
    <message>
        <source>Filter: text, quality&lt;D score&gt;5</source>
        <translation>筛选：文本、quality&lt;D score&gt;5</translation>
    </message>
    <message>
        <source>Words of the name or comment, and bounds on quality, score, picks, rms, error, depth, mag or false (alarms an hour), as in quality&lt;=B false&lt;0.1 rms&lt;2</source>
        <translation>名称或注释中的词，以及对 quality、score、picks、rms、error、depth、mag 或 false（每小时误报次数）的限定，如 quality&lt;=B false&lt;0.1 rms&lt;2</translation>
    </message>
</context>
<context>
    <name>undertone::FigureForm</name>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>磅</translation>
    </message>
    <message>
        <source>&amp;Letter the panels</source>
        <translation>为子图标注字母(&amp;L)</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>The width of the whole figure on paper.</source>
        <translation>整幅图件在纸上的宽度。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>The height of the whole figure on paper.</source>
        <translation>整幅图件在纸上的高度。</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>The size of the axes&apos; text. Lines and symbols grow with it.</source>
        <translation>坐标轴文字的大小。线条和符号随之缩放。</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>样式</translation>
    </message>
    <message>
        <source>Panels in a row</source>
        <translation>每行子图数</translation>
    </message>
    <message>
        <source>Automatic keeps related views side by side.</source>
        <translation>自动时将相关视图并排放置。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Plain text above the panels.</source>
        <translation>子图上方的纯文本。</translation>
    </message>
    <message>
        <source>Letter the panels</source>
        <translation>为子图标注字母</translation>
    </message>
    <message>
        <source>Mark several panels (a), (b) and so on.</source>
        <translation>以 (a)、(b) 等标注多个子图。</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>Colour or greys on white, whatever the screen&apos;s theme.</source>
        <translation>白底彩色或灰度，与屏幕主题无关。</translation>
    </message>
    <message>
        <source>A common figure size, with a font size to suit it.</source>
        <translation>常用尺寸及与之相配的字号。</translation>
    </message>
    <message>
        <source>The resolution of a PNG or a copied image. In a PDF or SVG, the highest resolution of the colour displays.</source>
        <translation>PNG 或复制图像的分辨率。在 PDF 或 SVG 中为彩色图像的最高分辨率。</translation>
    </message>
</context>
<context>
    <name>undertone::ImportForm</name>
    <message>
        <source>Groups of options</source>
        <translation>选项分组</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>Choose a table of stations, or StationXML.</source>
        <translation>选择台站表或 StationXML。</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
</context>
<context>
    <name>undertone::ParameterPanel</name>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Show or hide the parameters that seldom need a change.</source>
        <translation>显示或隐藏很少需要更改的参数。</translation>
    </message>
</context>
<context>
    <name>undertone::PickEditor</name>
    <message>
        <source>Move pick</source>
        <translation>移动拾取</translation>
    </message>
    <message>
        <source>Pick %1</source>
        <translation>拾取 %1</translation>
    </message>
    <message>
        <source>A manual pick is never picked again. Delete it first.</source>
        <translation>手动拾取不会被重新拾取。请先将其删除。</translation>
    </message>
    <message>
        <source>Pick onset</source>
        <translation>拾取初至</translation>
    </message>
    <message>
        <source>There is no clear onset near the cursor.</source>
        <translation>光标附近没有清晰的初至。</translation>
    </message>
    <message>
        <source>Set polarity</source>
        <translation>设置极性</translation>
    </message>
    <message>
        <source>Delete pick</source>
        <translation>删除拾取</translation>
    </message>
    <message>
        <source>This receiver has no such pick.</source>
        <translation>此检波器没有该拾取。</translation>
    </message>
    <message>
        <source>Press F1 for P or F2 for S first.</source>
        <translation>请先按 F1 选择 P 或按 F2 选择 S。</translation>
    </message>
    <message>
        <source>Unmark outlier</source>
        <translation>取消离群值标记</translation>
    </message>
    <message>
        <source>Mark outlier</source>
        <translation>标记为离群值</translation>
    </message>
</context>
<context>
    <name>undertone::Preview</name>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>Denoising</source>
        <translation>正在去噪</translation>
    </message>
    <message>
        <source>Denoising with the pinned recipe</source>
        <translation>正在用固定的流程去噪</translation>
    </message>
</context>
<context>
    <name>undertone::ProjectState</name>
    <message>
        <source>Open a recording or a project first.</source>
        <translation>请先打开记录或项目。</translation>
    </message>
    <message>
        <source>Save project as</source>
        <translation>项目另存为</translation>
    </message>
</context>
<context>
    <name>undertone::RecipeState</name>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
</context>
<context>
    <name>undertone::RecordOverview</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Sampled</source>
        <translation>已采样</translation>
    </message>
</context>
<context>
    <name>undertone::SectionPlot</name>
    <message>
        <source>Amplitude (as recorded)</source>
        <translation>振幅（原始值）</translation>
    </message>
    <message>
        <source>Amplitude (normalised)</source>
        <translation>振幅（归一化）</translation>
    </message>
</context>
<context>
    <name>undertone::SectionsView</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Scroll through the record.</source>
        <translation>滚动浏览记录。</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>间断</translation>
    </message>
    <message>
        <source>amplitude %1</source>
        <translation>振幅 %1</translation>
    </message>
</context>
<context>
    <name>undertone::Workbench</name>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>Freeing memory</source>
        <translation>正在释放内存</translation>
    </message>
    <message>
        <source>Import options…</source>
        <translation>导入选项…</translation>
    </message>
    <message>
        <source>Open these files with other options.</source>
        <translation>用其他选项打开这些文件。</translation>
    </message>
</context>
</TS>
